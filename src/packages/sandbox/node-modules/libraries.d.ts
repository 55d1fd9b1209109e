/** The npm ports of Node's modules have no types. A final slash tells each from Node's own. */

declare module 'assert/' {
  const assert: Record<string, unknown> & { strict: Record<string, unknown> };
  export default assert;
}

declare module 'assert/build/internal/util/comparisons.js' {
  export function isDeepStrictEqual(one: unknown, other: unknown): boolean;
}

declare module 'events/' {
  export default class EventEmitter {
    static once: unknown;
    static defaultMaxListeners: number;
    on(name: string | symbol, listener: (...args: unknown[]) => void): this;
    off(name: string | symbol, listener: (...args: unknown[]) => void): this;
    listeners(name: string | symbol): unknown[];
  }
}

declare module 'util/util.js' {
  const util: Record<string, unknown> & { types: object; promisify: { custom: symbol } };
  export default util;
}
