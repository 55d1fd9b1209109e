/**
 * Runs in a thread just before a sandbox worker's own script, and gives it what it expects of a web
 * worker. Everything is taken now, since that script prunes the globals and a snippet may patch the rest.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';

type Handler = (event: object) => void;

const { setTimeout, setInterval, clearTimeout, setImmediate } = globalThis;
const handlers: Record<string, Handler | undefined> = Object.create(null);
const timers: Record<number, NodeJS.Timeout | undefined> = Object.create(null);
const { job, blobFolder } = workerData as { job: unknown; blobFolder?: string };
let lastTimerId = 0;
let lastBlobId = 0;

/** A browser's timer id is a number, where Node's is an object. */
function numbered(schedule: (callback: () => void, delay: number) => NodeJS.Timeout) {
  return (callback: () => void, delay = 0): number => {
    timers[++lastTimerId] = schedule(callback, delay > 0 ? delay | 0 : 0);
    return lastTimerId;
  };
}

/** A real channel would keep the thread alive, and the thread's end is what ends a run. */
class OneWayChannel {
  readonly port2 = { onmessage(): void {} };
  readonly port1 = { postMessage: (): void => void setImmediate(() => this.port2.onmessage()) };
}

/** Node cannot import a blob, so each is a file, in a folder that lasts as long as the job. */
class FileBlob {
  readonly url: string;
  constructor(parts: string[]) {
    const path = join(blobFolder!, `${++lastBlobId}.mjs`);
    writeFileSync(path, parts.join(''));
    this.url = pathToFileURL(path).href;
  }
}
Object.assign(URL, { createObjectURL: ({ url }: FileBlob): string => url });

Object.assign(globalThis, {
  Blob: FileBlob,
  self: globalThis,
  addEventListener: (type: string, handler: Handler): void => void (handlers[type] = handler),
  setTimeout: numbered(setTimeout),
  setInterval: numbered(setInterval),
  clearTimeout: (id: number): void => clearTimeout(timers[id]),
  MessageChannel: OneWayChannel,
});
Object.setPrototypeOf(Object.getPrototypeOf(globalThis), EventTarget.prototype);

function preventDefault(): void {}
process.on('uncaughtException', (error) => handlers.error?.({ error, preventDefault }));
process.on('unhandledRejection', (reason) =>
  handlers.unhandledrejection?.({ reason, preventDefault }),
);

// By then the worker's script has run, and waits for its port and its job.
setImmediate(() => {
  const port: { postMessage(event: unknown): void; onmessage?: Handler } = {
    postMessage: parentPort!.postMessage.bind(parentPort),
  };
  handlers.message?.({ ports: [port] });
  port.onmessage?.({ data: job });
});
