// What a snippet gets beyond ECMAScript. The values match HOST_GLOBALS in ../sandbox/globals.ts.
/* eslint-disable no-var -- only `var` also declares a property of `globalThis` */
/* eslint-disable @typescript-eslint/no-explicit-any -- each use gives its reason */

interface Console {
  log(...values: unknown[]): void;
  info(...values: unknown[]): void;
  debug(...values: unknown[]): void;
  warn(...values: unknown[]): void;
  error(...values: unknown[]): void;
  /** Prints the values and the calls that led here. */
  trace(...values: unknown[]): void;
  /**
   * Prints an array or object as a table, with all its columns or those named. It also takes a Map,
   * a Set or an iterator over one, and does not advance the iterator.
   */
  table(rows: unknown, columns?: readonly string[]): void;
  /** Indents what is printed until `groupEnd`. */
  group(...label: unknown[]): void;
  groupCollapsed(...label: unknown[]): void;
  groupEnd(): void;
  /** Prints an error if `condition` is falsy. It does not throw. */
  assert(condition?: unknown, ...values: unknown[]): void;
  /** Prints how often it has been called with this label. */
  count(label?: string): void;
  countReset(label?: string): void;
  /** Starts a stopwatch, which `timeLog` and `timeEnd` print. */
  time(label?: string): void;
  timeLog(label?: string, ...values: unknown[]): void;
  timeEnd(label?: string): void;
  /** Prints one value, with options as for Node's `util.inspect`. */
  dir(
    value?: unknown,
    options?: {
      /** How many levels of nested objects to open: 2 by default, and up to 200 with `null`. */
      depth?: number | null;
      /** Colours each value by its type. */
      colors?: boolean;
      /** Also shows properties that are not enumerable, and inherited ones such as class getters. */
      showHidden?: boolean;
      /** Shows a proxy's handler beside its target. No trap runs. */
      showProxy?: boolean;
      /** Lets a `Symbol.for('nodejs.util.inspect.custom')` method decide how its object prints. */
      customInspect?: boolean;
      /** How many items of a collection to show: 100 by default, and up to 10,000 with `null`. */
      maxArrayLength?: number | null;
      /** How many characters of a string to show: 10,000 by default, and all with `null`. */
      maxStringLength?: number | null;
      /** The width at which an object is split over lines: 80 by default. */
      breakLength?: number;
      /** How many inner levels may share a line: 3 by default. `false` gives each property a line. */
      compact?: boolean | number;
      /** Sorts properties and entries by their printed text, or with your function of two such texts. */
      sorted?: boolean | ((a: string, b: string) => number);
      /** Calls getters to show their values: all, those with no setter (`'get'`) or with one (`'set'`). */
      getters?: boolean | 'get' | 'set';
      /** Prints 1000000 as `1_000_000`. */
      numericSeparator?: boolean;
    },
  ): void;
  /** The same as `log`. */
  dirxml(...values: unknown[]): void;
  clear(): void;
  /** Does nothing here, as in Node without a debugger. */
  profile(label?: string): void;
  /** Does nothing here, as in Node without a debugger. */
  profileEnd(label?: string): void;
  /** Does nothing here, as in Node without a debugger. */
  timeStamp(label?: string): void;
  /** Returns this console. Only a debugger would show the name. */
  context(name?: string): Console;
  /** Returns a task whose `run` calls a function. Only a debugger would show the name. */
  createTask(name: string): { run<T>(task: () => T): T };
}
declare var console: Console;

declare var self: typeof globalThis;

/** Calls `callback` once, after `delay` milliseconds. Returns an id for `clearTimeout`. */
declare function setTimeout<Args extends unknown[]>(
  callback: (...args: Args) => void,
  delay?: number,
  ...args: Args
): number;
declare function setTimeout(callback: (value: void) => void, delay?: number): number;
/** Calls `callback` every `delay` milliseconds. Returns an id for `clearInterval`. */
declare function setInterval<Args extends unknown[]>(
  callback: (...args: Args) => void,
  delay?: number,
  ...args: Args
): number;
declare function clearTimeout(id: number | undefined): void;
declare function clearInterval(id: number | undefined): void;
/** Calls `callback` as soon as the running code has finished, before any timer. */
declare function queueMicrotask(callback: () => void): void;
/** Calls `callback` after pending promises, and before timers. Returns an id for `clearImmediate`. */
declare function setImmediate<Args extends unknown[]>(
  callback: (...args: Args) => void,
  ...args: Args
): number;
declare function setImmediate(callback: (value: void) => void): number;
declare function clearImmediate(id: number | undefined): void;

/** The part of Node's `process` that the sandbox has. */
declare var process: {
  /** Empty, since a snippet has no command line. */
  argv: string[];
  /** Empty at the start of each run. */
  env: Record<string, string | undefined>;
  /** Calls `callback` before any timer or immediate. */
  nextTick<Args extends unknown[]>(callback: (...args: Args) => void, ...args: Args): void;
  nextTick(callback: (value: void) => void): void;
  stdout: {
    /** Prints without ending the line. */
    write(text: string | Uint8Array, done?: () => void): boolean;
  };
  stderr: typeof process.stdout;
  /** Empty, since this is not Node. */
  versions: Record<string, string | undefined>;
};

/** Copies data deeply. It drops custom prototypes, and throws on functions and proxies. */
declare function structuredClone<T>(value: T, options?: { transfer?: ArrayBuffer[] }): T;
/** Decodes Base64. */
declare function atob(base64: string): string;
/** Encodes a string of bytes as Base64. */
declare function btoa(bytes: string): string;

interface Crypto {
  /** Fills an integer array with random values, and returns it. */
  getRandomValues<T extends ArrayBufferView>(array: T): T;
}
declare var crypto: Crypto;

interface Performance {
  /** Milliseconds since `timeOrigin`. */
  now(): number;
  readonly timeOrigin: number;
}
declare var performance: Performance;

interface EventInit {
  bubbles?: boolean;
  cancelable?: boolean;
  composed?: boolean;
}
declare class Event {
  constructor(type: string, init?: EventInit);
  readonly type: string;
  readonly target: EventTarget | null;
  readonly currentTarget: EventTarget | null;
  readonly bubbles: boolean;
  readonly cancelable: boolean;
  readonly composed: boolean;
  readonly defaultPrevented: boolean;
  readonly eventPhase: number;
  readonly isTrusted: boolean;
  readonly timeStamp: number;
  composedPath(): EventTarget[];
  preventDefault(): void;
  stopPropagation(): void;
  stopImmediatePropagation(): void;
}

// `any`, as in the DOM's declarations, so that code written for a browser checks here too.
interface CustomEventInit<T = any> extends EventInit {
  detail?: T;
}
declare class CustomEvent<T = any> extends Event {
  constructor(type: string, init?: CustomEventInit<T>);
  readonly detail: T;
}

interface EventListener {
  (event: Event): void;
}
interface EventListenerObject {
  handleEvent(event: Event): void;
}
type EventListenerOrEventListenerObject = EventListener | EventListenerObject;
interface EventListenerOptions {
  capture?: boolean;
}
interface AddEventListenerOptions extends EventListenerOptions {
  once?: boolean;
  passive?: boolean;
  signal?: AbortSignal;
}
declare class EventTarget {
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject | null,
    options?: EventListenerOptions | boolean,
  ): void;
  dispatchEvent(event: Event): boolean;
}

declare class AbortController {
  readonly signal: AbortSignal;
  abort(reason?: unknown): void;
}
declare class AbortSignal extends EventTarget {
  private constructor();
  static abort(reason?: unknown): AbortSignal;
  static any(signals: Iterable<AbortSignal>): AbortSignal;
  static timeout(milliseconds: number): AbortSignal;
  readonly aborted: boolean;
  // `any`, as in the DOM's declarations.
  readonly reason: any;
  onabort: ((event: Event) => void) | null;
  throwIfAborted(): void;
}

declare class DOMException extends Error {
  constructor(message?: string, name?: string);
  readonly code: number;
}

declare class TextEncoder {
  readonly encoding: string;
  encode(text?: string): Uint8Array<ArrayBuffer>;
  encodeInto(text: string, destination: Uint8Array): { read: number; written: number };
}
declare class TextDecoder {
  constructor(encoding?: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  readonly encoding: string;
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  decode(bytes?: ArrayBufferLike | ArrayBufferView, options?: { stream?: boolean }): string;
}

declare class URL {
  constructor(url: string | URL, base?: string | URL);
  static canParse(url: string | URL, base?: string | URL): boolean;
  static parse(url: string | URL, base?: string | URL): URL | null;
  hash: string;
  host: string;
  hostname: string;
  href: string;
  readonly origin: string;
  password: string;
  pathname: string;
  port: string;
  protocol: string;
  search: string;
  readonly searchParams: URLSearchParams;
  username: string;
  toJSON(): string;
  toString(): string;
}
declare class URLSearchParams {
  constructor(init?: string | Record<string, string> | Iterable<readonly string[]>);
  readonly size: number;
  append(name: string, value: string): void;
  delete(name: string, value?: string): void;
  get(name: string): string | null;
  getAll(name: string): string[];
  has(name: string, value?: string): boolean;
  set(name: string, value: string): void;
  sort(): void;
  forEach(
    callback: (value: string, name: string, params: URLSearchParams) => void,
    thisArg?: unknown,
  ): void;
  entries(): IteratorObject<[string, string], undefined>;
  keys(): IteratorObject<string, undefined>;
  values(): IteratorObject<string, undefined>;
  [Symbol.iterator](): IteratorObject<[string, string], undefined>;
  toString(): string;
}
