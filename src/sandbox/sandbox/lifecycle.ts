import { formatThrown } from '../../inspect/format.ts';
import { peekText } from '../../inspect/reflect.ts';
import { isObject } from '../../inspect/shared/primordials.ts';
import { STALL_LIMIT_MS } from '../shared/limits.ts';
import type { Send } from './channel.ts';
import { clip } from './sink.ts';
import { trackTimers } from './timers.ts';

export interface Lifecycle {
  evaluated(): void;
  fail(thrown: unknown): void;
}

// Taken now, because the globals are pruned before a job starts.
const listen = self.addEventListener.bind(self);
const nativeTimeout = self.setTimeout.bind(self);
const nativeClear = self.clearTimeout.bind(self);
const reject = Promise.reject.bind(Promise);
const hop = new MessageChannel();

function nameOf(thrown: unknown): string {
  return clip((isObject(thrown) && peekText(thrown, 'name')) || typeof thrown);
}

/** Tells the page when a run is over: finished, failed, or waiting on nothing. */
export function watchLifecycle(send: Send): Lifecycle {
  const sentinel = Symbol('sentinel');
  let evaluated = false;
  let timers = 0;
  let idle = false;
  let stallTimer = 0;

  const report = (prefix: string, thrown: unknown): void =>
    send({
      type: 'uncaught',
      text: clip(`${prefix} ${formatThrown(thrown)}`),
      name: nameOf(thrown),
    });

  function review(): void {
    nativeClear(stallTimer);
    if (timers > 0) {
      if (idle) send({ type: 'busy' });
      idle = false;
    } else if (evaluated) {
      hop.port1.postMessage(null);
    } else {
      stallTimer = nativeTimeout(confirmStall, STALL_LIMIT_MS);
    }
  }

  /** The first wait may have passed in computing, so the run gets a moment more to finish. */
  function confirmStall(): void {
    stallTimer = nativeTimeout(() => send({ type: 'stalled' }), STALL_LIMIT_MS / 4);
  }

  // Rejections are reported late, but in order. Once ours arrives, none of the snippet's can.
  hop.port2.onmessage = (): void => void reject(sentinel);
  listen('unhandledrejection', (event) => {
    event.preventDefault();
    if (event.reason !== sentinel) {
      report('Uncaught (in promise)', event.reason);
    } else if (timers === 0 && !idle) {
      idle = true;
      send({ type: 'idle' });
    }
  });
  listen('error', (event) => {
    event.preventDefault();
    report('Uncaught', event.error);
  });

  trackTimers((pending) => {
    timers = pending;
    review();
  });
  review();

  return {
    evaluated() {
      evaluated = true;
      send({ type: 'evaluated' });
      review();
    },
    fail: (thrown) => report('Uncaught', thrown),
  };
}
