/* eslint-disable @typescript-eslint/no-explicit-any -- as in Node's own declarations, so that code written for Node checks here too */

type EventMap<Events> = Record<keyof Events, any[]> | Untyped;
/** With no map of events, any name goes with any arguments. */
type Untyped = [never];
type Name<Events> = Events extends Untyped ? string | symbol : keyof Events;
type Args<Events, N> = Events extends Untyped
  ? any[]
  : N extends keyof Events
    ? Events[N] & any[]
    : never;
type Listener<Events, N> = (...args: Args<Events, N>) => void;

/** Calls listeners by an event's name. `Events` may map each name to its arguments. */
declare class EventEmitter<Events extends EventMap<Events> = Untyped> {
  constructor();
  /** Adds a listener, after any that the event has. */
  on<N extends Name<Events>>(name: N, listener: Listener<Events, N>): this;
  addListener<N extends Name<Events>>(name: N, listener: Listener<Events, N>): this;
  /** Adds a listener that is removed when it is first called. */
  once<N extends Name<Events>>(name: N, listener: Listener<Events, N>): this;
  prependListener<N extends Name<Events>>(name: N, listener: Listener<Events, N>): this;
  prependOnceListener<N extends Name<Events>>(name: N, listener: Listener<Events, N>): this;
  /** Removes a listener. */
  off<N extends Name<Events>>(name: N, listener: Listener<Events, N>): this;
  removeListener<N extends Name<Events>>(name: N, listener: Listener<Events, N>): this;
  removeAllListeners(name?: Name<Events>): this;
  /** Calls the event's listeners now, in order, and says whether there were any. */
  emit<N extends Name<Events>>(name: N, ...args: Args<Events, N>): boolean;
  listeners<N extends Name<Events>>(name: N): Listener<Events, N>[];
  rawListeners<N extends Name<Events>>(name: N): Listener<Events, N>[];
  listenerCount(name: Name<Events>): number;
  eventNames(): Name<Events>[];
  setMaxListeners(count: number): this;
  getMaxListeners(): number;
}

declare namespace EventEmitter {
  export { EventEmitter };
  export let defaultMaxListeners: number;
  /** Waits for an event, and gives its arguments. It rejects if `error` is emitted first. */
  export function once(
    emitter: EventEmitter<any> | EventTarget,
    name: string | symbol,
  ): Promise<any[]>;
  /** The arguments of each event, for `for await`. */
  export function on(
    emitter: EventEmitter<any>,
    name: string | symbol,
    options?: { signal?: AbortSignal },
  ): AsyncIterableIterator<any[]>;
  export function getEventListeners(
    emitter: EventEmitter<any>,
    name: string | symbol,
  ): ((...args: any[]) => void)[];
}

export = EventEmitter;
