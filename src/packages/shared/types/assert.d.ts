/* eslint-disable @typescript-eslint/no-explicit-any -- a validator says for itself what it is given */

type Message = string | Error;
/** An error's class, a pattern for its text, an object of its properties, or a test of it. */
type Expected = RegExp | (new (...args: any[]) => object) | ((thrown: any) => boolean) | object;
type Pending = Promise<unknown> | (() => Promise<unknown>);

/** Throws an `AssertionError` unless `value` is truthy. */
declare function assert(value: unknown, message?: Message): asserts value;

declare namespace assert {
  class AssertionError extends Error {
    constructor(options: {
      message?: string;
      actual?: unknown;
      expected?: unknown;
      operator?: string;
    });
    actual: unknown;
    expected: unknown;
    operator: string;
    generatedMessage: boolean;
    code: 'ERR_ASSERTION';
  }

  /** Throws an `AssertionError` unless `value` is truthy. */
  function ok(value: unknown, message?: Message): asserts value;
  /** Always throws. */
  function fail(message?: Message): never;
  /** Throws unless `value` is `null` or `undefined`. */
  function ifError(value: unknown): asserts value is null | undefined;

  /** Compares with `==`. */
  function equal(actual: unknown, expected: unknown, message?: Message): void;
  function notEqual(actual: unknown, expected: unknown, message?: Message): void;
  /** Compares with `Object.is`. */
  function strictEqual<T>(actual: unknown, expected: T, message?: Message): asserts actual is T;
  function notStrictEqual(actual: unknown, expected: unknown, message?: Message): void;
  /** Compares contents at every depth with `==`, and ignores prototypes. */
  function deepEqual(actual: unknown, expected: unknown, message?: Message): void;
  function notDeepEqual(actual: unknown, expected: unknown, message?: Message): void;
  /** Compares contents and prototypes at every depth. */
  function deepStrictEqual<T>(actual: unknown, expected: T, message?: Message): asserts actual is T;
  function notDeepStrictEqual(actual: unknown, expected: unknown, message?: Message): void;

  function match(text: string, pattern: RegExp, message?: Message): void;
  function doesNotMatch(text: string, pattern: RegExp, message?: Message): void;

  /** Calls `run`, which must throw. */
  function throws(run: () => unknown, expected?: Expected | string, message?: Message): void;
  function doesNotThrow(run: () => unknown, expected?: Expected | string, message?: Message): void;
  /** Waits for the promise, which must reject. */
  function rejects(
    pending: Pending,
    expected?: Expected | string,
    message?: Message,
  ): Promise<void>;
  function doesNotReject(
    pending: Pending,
    expected?: Expected | string,
    message?: Message,
  ): Promise<void>;

  /** The same functions, but `equal` and `deepEqual` are the strict ones. */
  function strict(value: unknown, message?: Message): asserts value;
  namespace strict {
    export {
      AssertionError,
      deepStrictEqual,
      deepStrictEqual as deepEqual,
      doesNotMatch,
      doesNotReject,
      doesNotThrow,
      fail,
      ifError,
      match,
      notDeepStrictEqual,
      notDeepStrictEqual as notDeepEqual,
      notStrictEqual,
      notStrictEqual as notEqual,
      ok,
      rejects,
      strict,
      strictEqual,
      strictEqual as equal,
      throws,
    };
  }
}

export = assert;
