import { wrap, type Remote } from 'comlink';
import { onAbort } from '../state/cancellation.ts';

export interface LazyWorkerOptions {
  /** What messages call the worker, such as `The formatter`. */
  name: string;
  start: () => Worker;
  /** How long one request may run. Downloading and queueing do not count. */
  deadlineMs: number;
}

/**
 * After a request hangs or crashes the worker, only the newest waiting request of each `kind` is
 * still tried. A request whose `signal` is aborted while it waits is rejected, and never sent.
 */
export type Ask<Api> = <T>(
  kind: string,
  request: (api: Remote<Api>) => Promise<T>,
  signal?: AbortSignal,
) => Promise<T>;

/** The worker never arrived, so the request is not to blame. */
export class WorkerLoadError extends Error {}

interface Connection<Api> {
  worker: Worker;
  api: Remote<Api>;
}

interface Request<Api> {
  kind: string;
  run: (api: Remote<Api>) => Promise<void>;
  reject: (error: unknown) => void;
}

/** A worker that starts on the first request, and afresh after it fails to load, hangs or crashes. */
export function createLazyWorker<Api>({ name, start, deadlineMs }: LazyWorkerOptions): Ask<Api> {
  let connection: Connection<Api> | undefined;
  const waiting = new Set<Request<Api>>();
  let busy = false;

  const connect = (): Promise<Connection<Api>> =>
    new Promise((resolve, reject) => {
      const worker = start();
      const api = wrap<Api>(worker);
      worker.onmessage = () => resolve({ worker, api });
      worker.onerror = (event) => {
        event.preventDefault();
        worker.terminate();
        const advice = 'Check your connection and try again.';
        reject(new WorkerLoadError(`${name} could not be loaded. ${advice}`));
      };
    });

  /** Gives the reason why the worker is lost, if it is. */
  const perform = (
    request: Request<Api>,
    { worker, api }: Connection<Api>,
  ): Promise<string | void> =>
    new Promise((resolve) => {
      const tooLong = `${name} was stopped after ${deadlineMs / 1000} s on this code.`;
      const timer = setTimeout(() => resolve(tooLong), deadlineMs);
      const finish = (loss: string | void): void => {
        clearTimeout(timer);
        resolve(loss);
      };
      worker.onerror = (event) => {
        event.preventDefault();
        finish(`${name} crashed on this code: ${event.message}`);
      };
      void request.run(api).then(finish);
    });

  const runNext = async (): Promise<void> => {
    connection ??= await connect();
    const [next] = waiting;
    if (!next) return;
    waiting.delete(next);
    const loss = await perform(next, connection);
    if (!loss) return;
    connection.worker.terminate();
    connection = undefined;
    const newest = new Set(new Map([...waiting].map((each) => [each.kind, each])).values());
    for (const each of [next, ...waiting]) if (!newest.has(each)) drop(each, new Error(loss));
  };

  const drop = (request: Request<Api>, reason: unknown): void => {
    waiting.delete(request);
    request.reject(reason);
  };

  const drain = async (): Promise<void> => {
    busy = true;
    try {
      while (waiting.size > 0) await runNext();
    } catch (error) {
      for (const each of waiting) drop(each, error);
    }
    busy = false;
  };

  return (kind, send, signal) =>
    new Promise((resolve, reject) => {
      const request: Request<Api> = { kind, reject, run: (api) => send(api).then(resolve, reject) };
      waiting.add(request);
      if (signal) onAbort(signal, () => drop(request, signal.reason));
      if (!busy) void drain();
    });
}
