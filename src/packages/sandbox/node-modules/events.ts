import EventEmitter from 'events/';

type Name = string | symbol;

/** The port lacks this and `getEventListeners`. It listens from the call, not the first `next`. */
function on(
  emitter: EventEmitter,
  name: Name,
  { signal }: { signal?: AbortSignal } = {},
): AsyncIterableIterator<unknown[]> {
  const heard: unknown[][] = [];
  const waiting: (() => void)[] = [];
  let failure: { error: unknown } | undefined;
  let ended = false;
  const wake = (): void => waiting.splice(0).forEach((resume) => resume());
  const hear = (...args: unknown[]): void => {
    heard.push(args);
    wake();
  };
  const end = (): void => {
    ended = true;
    emitter.off(name, hear).off('error', fail);
    signal?.removeEventListener('abort', abort);
    wake();
  };
  const fail = (error: unknown): void => {
    failure = { error };
    end();
  };
  const abort = (): void => {
    const error = new Error('The operation was aborted', { cause: signal?.reason });
    fail(Object.assign(error, { name: 'AbortError', code: 'ABORT_ERR' }));
  };
  emitter.on(name, hear);
  if (name !== 'error') emitter.on('error', fail);
  if (signal?.aborted) abort();
  else signal?.addEventListener('abort', abort);
  return {
    async next() {
      while (heard.length === 0 && !ended)
        await new Promise<void>((resume) => waiting.push(resume));
      const value = heard.shift();
      if (value) return { value, done: false };
      if (failure) throw failure.error;
      return { value, done: true };
    },
    async return() {
      end();
      return { value: undefined, done: true };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

function getEventListeners(emitter: EventEmitter, name: Name): unknown[] {
  return emitter.listeners(name);
}

Object.assign(EventEmitter, { on, getEventListeners });

export const { defaultMaxListeners, once } = EventEmitter;
export { EventEmitter, getEventListeners, on };
export default EventEmitter;
