/**
 * Checks the data that the first output depends on: the sandbox's events and what is stored. Zod,
 * which checks all else, would add 8 KB to the first load.
 */

/** Gives a copy of the value that holds only what it describes, or throws a `Mismatch`. */
export type Schema<T> = (value: unknown) => T;
export type Infer<S> = S extends Schema<infer T> ? T : never;

type Fields = Record<string, Schema<unknown>>;
type OptionalKey<F extends Fields> = {
  [K in keyof F]: undefined extends Infer<F[K]> ? K : never;
}[keyof F];
type Flat<T> = { [K in keyof T]: T[K] };
type ObjectOf<F extends Fields> = Flat<
  { [K in Exclude<keyof F, OptionalKey<F>>]: Infer<F[K]> } & { [K in OptionalKey<F>]?: Infer<F[K]> }
>;
type Variant<Tag extends string, V extends Record<string, Fields>> = {
  [K in keyof V]: Flat<Record<Tag, K> & ObjectOf<V[K]>>;
}[keyof V];

class Mismatch extends Error {
  readonly path: (string | number)[] = [];
}

/** The checked value, or else the path to its first fault. */
export function check<T>(schema: Schema<T>, value: unknown): { data?: T; faultAt?: string } {
  try {
    return { data: schema(value) };
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    return { faultAt: error.path.join('.') };
  }
}

function at<T>(key: string | number, schema: Schema<T>, value: unknown): T {
  try {
    return schema(value);
  } catch (error) {
    if (error instanceof Mismatch) error.path.unshift(key);
    throw error;
  }
}

function passing<T>(test: (value: unknown) => boolean): Schema<T> {
  return (value) => {
    if (!test(value)) throw new Mismatch();
    return value as T;
  };
}

export const unknown: Schema<unknown> = (value) => value;
export const string = passing<string>((value) => typeof value === 'string');
export const boolean = passing<boolean>((value) => typeof value === 'boolean');
export const number = passing<number>(Number.isFinite);
const anyArray = passing<unknown[]>(Array.isArray);
const anyObject = passing<Record<string, unknown>>(
  (value) => Object.prototype.toString.call(value) === '[object Object]',
);

export function oneOf<const T>(values: readonly T[]): Schema<T> {
  return passing((value) => values.includes(value as T));
}

export function where<T extends string | number>(
  schema: Schema<T>,
  test: (value: T) => boolean,
): Schema<T> {
  return passing((value) => test(schema(value)));
}

export function optional<T>(schema: Schema<T>): Schema<T | undefined> {
  return (value) => (value === undefined ? undefined : schema(value));
}

export function either<A, B>(one: Schema<A>, other: Schema<B>): Schema<A | B> {
  return (value) => check(one, value).data ?? other(value);
}

export function array<T>(item: Schema<T>): Schema<T[]> {
  return (value) => Array.from(anyArray(value), (each, index) => at(index, item, each));
}

export function record<T>(key: Schema<string>, item: Schema<T>): Schema<Record<string, T>> {
  return (value) =>
    Object.fromEntries(
      Object.entries(anyObject(value))
        .filter(([name]) => name !== '__proto__')
        .map(([name, each]) => [at(name, key, name), at(name, item, each)]),
    );
}

export function object<F extends Fields>(fields: F): Schema<ObjectOf<F>> {
  const entries = Object.entries(fields);
  return (value) => {
    const given = anyObject(value);
    const copy: Record<string, unknown> = {};
    for (const [name, field] of entries) {
      const checked = at(name, field, given[name]);
      if (name in given) copy[name] = checked;
    }
    return copy as ObjectOf<F>;
  };
}

/** An object whose field `tag` names the variant that gives its other fields. */
export function tagged<Tag extends string, V extends Record<string, Fields>>(
  tag: Tag,
  variants: V,
): Schema<Variant<Tag, V>> {
  const schemas = new Map<unknown, Schema<unknown>>(
    Object.entries(variants).map(([name, fields]) => [name, object({ [tag]: string, ...fields })]),
  );
  const known = oneOf([...schemas.keys()]);
  return (value) => schemas.get(at(tag, known, anyObject(value)[tag]))?.(value) as Variant<Tag, V>;
}
