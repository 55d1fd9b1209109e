import { expose, wrap, type Remote } from 'comlink';

export interface LazyWorkerOptions {
  /** What messages call the worker, such as `The formatter`. */
  name: string;
  start: () => Worker;
  /** How long one request may run. Downloading and queueing do not count. */
  deadlineMs: number;
}

/** After a request hangs, only the newest waiting request of each `kind` is still tried. */
export type Ask<Api> = <T>(kind: string, request: (api: Remote<Api>) => Promise<T>) => Promise<T>;

/** The worker's side: offers `api`, and says that it has loaded. */
export function serve(api: object): void {
  expose(api);
  postMessage('ready');
}

/** A worker that starts on the first request, and afresh after it fails to load or hangs. */
export function createLazyWorker<Api>({ name, start, deadlineMs }: LazyWorkerOptions): Ask<Api> {
  interface Connection {
    worker: Worker;
    api: Remote<Api>;
  }
  interface Waiting {
    kind: string;
    run: (api: Remote<Api>) => Promise<void>;
    reject: (error: unknown) => void;
  }
  let connection: Connection | undefined;
  let waiting: Waiting[] = [];
  let busy = false;

  const connect = (): Promise<Connection> =>
    new Promise((resolve, reject) => {
      const worker = start();
      const api = wrap<Api>(worker);
      worker.onmessage = () => resolve({ worker, api });
      worker.onerror = (event) => {
        event.preventDefault();
        worker.terminate();
        reject(new Error(`${name} could not be loaded. Check your connection and try again.`));
      };
    });

  const runNext = async (): Promise<void> => {
    connection ??= await connect();
    const next = waiting.shift();
    if (!next || (await finishesWithin(deadlineMs, next.run(connection.api)))) return;
    connection.worker.terminate();
    connection = undefined;
    const newest = new Set(new Map(waiting.map((each) => [each.kind, each])).values());
    const error = new Error(`${name} was stopped after ${deadlineMs / 1000} s on this code.`);
    for (const each of [next, ...waiting]) if (!newest.has(each)) each.reject(error);
    waiting = waiting.filter((each) => newest.has(each));
  };

  const drain = async (): Promise<void> => {
    busy = true;
    try {
      while (waiting.length > 0) await runNext();
    } catch (error) {
      for (const each of waiting.splice(0)) each.reject(error);
    }
    busy = false;
  };

  return (kind, request) =>
    new Promise((resolve, reject) => {
      waiting.push({ kind, reject, run: (api) => request(api).then(resolve, reject) });
      if (!busy) void drain();
    });
}

function finishesWithin(milliseconds: number, work: Promise<void>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(false), milliseconds);
    void work.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
