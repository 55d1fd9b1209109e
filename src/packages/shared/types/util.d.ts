/* eslint-disable @typescript-eslint/no-explicit-any -- as in Node's own declarations, so that code written for Node checks here too */

export interface InspectOptions {
  /** How many levels of nested objects to open: 2 by default, and up to 200 with `null`. */
  depth?: number | null;
  /** Colours each value by its type. */
  colors?: boolean;
  /** Also shows properties that are not enumerable. */
  showHidden?: boolean;
  /** Shows a proxy's handler beside its target. */
  showProxy?: boolean;
  /** Lets an `inspect.custom` method decide how its object prints. */
  customInspect?: boolean;
  maxArrayLength?: number | null;
  maxStringLength?: number | null;
  breakLength?: number;
  compact?: boolean | number;
  sorted?: boolean | ((a: string, b: string) => number);
  /** Calls getters to show their values. */
  getters?: boolean | 'get' | 'set';
  numericSeparator?: boolean;
}

/** What an `inspect.custom` method is given, after the depth. */
export interface InspectOptionsStylized extends InspectOptions {
  stylize(text: string, style: string): string;
}

/** The text that `console.log` prints for a value. */
export function inspect(value: unknown, options?: InspectOptions): string;
export function inspect(
  value: unknown,
  showHidden?: boolean,
  depth?: number | null,
  colors?: boolean,
): string;
export namespace inspect {
  /** The key of a method that decides how its object prints, like Python's `__repr__`. */
  const custom: unique symbol;
  let defaultOptions: InspectOptions;
}

/** The text that `console.log` prints for these arguments, with `%s`, `%d` and `%o` filled in. */
export function format(...values: unknown[]): string;
export function formatWithOptions(options: InspectOptions, ...values: unknown[]): string;

type Color = 'black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan' | 'white';
type Style =
  | `${Color | `bg${Capitalize<Color>}`}${'' | 'Bright'}`
  | 'reset'
  | 'bold'
  | 'dim'
  | 'italic'
  | 'underline'
  | 'inverse'
  | 'hidden'
  | 'strikethrough'
  | 'gray'
  | 'grey'
  | 'bgGray';

/** Wraps the text in the terminal's codes for these styles. */
export function styleText(styles: Style | Style[], text: string): string;
/** Removes the terminal's codes, such as those for colours. */
export function stripVTControlCharacters(text: string): string;

/** Compares contents and prototypes at every depth. */
export function isDeepStrictEqual(one: unknown, other: unknown): boolean;

/** Turns a function whose last argument is an `(error, result)` callback into an async one. */
export function promisify<Args extends unknown[], Result = void>(
  original: (...args: [...Args, (error: any, result: Result) => void]) => unknown,
): (...args: Args) => Promise<Result>;
export function promisify(original: (...args: any[]) => unknown): (...args: any[]) => Promise<any>;
export namespace promisify {
  /** The key under which a function may offer its own async form. */
  const custom: unique symbol;
}

/** The reverse of `promisify`. */
export function callbackify<Args extends unknown[], Result>(
  original: (...args: Args) => Promise<Result>,
): (...args: [...Args, (error: Error | null, result: Result) => void]) => void;

/** Wraps a function so that its first call prints a warning. */
export function deprecate<F extends object>(old: F, message: string, code?: string): F;
/** Returns a function that prints nothing here, as in Node without `NODE_DEBUG`. */
export function debuglog(section: string): (...values: unknown[]) => void;
/** Links two constructors' prototypes, as `extends` does. */
export function inherits(child: unknown, parent: unknown): void;

declare const Encoder: typeof TextEncoder;
type Encoder = TextEncoder;
declare const Decoder: typeof TextDecoder;
type Decoder = TextDecoder;
export { Decoder as TextDecoder, Encoder as TextEncoder };

type Is<T> = (value: unknown) => value is T;
type Test = (value: unknown) => boolean;

/** Tests of what kind of built-in a value is. */
export const types: {
  isAnyArrayBuffer: Is<ArrayBufferLike>;
  isArgumentsObject: Is<IArguments>;
  isArrayBuffer: Is<ArrayBuffer>;
  isArrayBufferView: Is<ArrayBufferView>;
  isAsyncFunction: Test;
  isBigInt64Array: Is<BigInt64Array>;
  isBigIntObject: Test;
  isBigUint64Array: Is<BigUint64Array>;
  isBooleanObject: Test;
  isBoxedPrimitive: Test;
  isDataView: Is<DataView>;
  isDate: Is<Date>;
  isExternal: Test;
  isFloat32Array: Is<Float32Array>;
  isFloat64Array: Is<Float64Array>;
  isGeneratorFunction: Is<GeneratorFunction>;
  isGeneratorObject: Is<Generator>;
  isInt8Array: Is<Int8Array>;
  isInt16Array: Is<Int16Array>;
  isInt32Array: Is<Int32Array>;
  isMap: Is<Map<unknown, unknown>>;
  isMapIterator: Test;
  isNativeError: Is<Error>;
  isNumberObject: Test;
  isPromise: Is<Promise<unknown>>;
  /** Plain JavaScript has no way to tell. */
  isProxy: Test;
  isRegExp: Is<RegExp>;
  isSet: Is<Set<unknown>>;
  isSetIterator: Test;
  isSharedArrayBuffer: Test;
  isStringObject: Test;
  isSymbolObject: Test;
  isTypedArray: Is<ArrayBufferView & ArrayLike<number | bigint>>;
  isUint8Array: Is<Uint8Array>;
  isUint8ClampedArray: Is<Uint8ClampedArray>;
  isUint16Array: Is<Uint16Array>;
  isUint32Array: Is<Uint32Array>;
  isWeakMap: Is<WeakMap<WeakKey, unknown>>;
  isWeakSet: Is<WeakSet<WeakKey>>;
};
