// Keeps the segments in an array, and lets the target function answer calls.
// The names that every function has, such as `name` and `call`. They
// would keep their usual types if `Api` did not list them.
type BuiltIn = Extract<keyof Function | keyof Object, string>;

export interface Api extends Record<BuiltIn, Api> {
  (): string;
  readonly [segment: string]: Api;
}

function chain(base: string, path: string[]): Api {
  const address = (): string =>
    [base, ...path.map(encodeURIComponent)].join('/');
  return new Proxy(address, {
    get: (_target, key) =>
      typeof key === 'symbol' || key === 'then'
        ? undefined
        : chain(base, [...path, key]),
  }) as Api;
}

export function createApi(base: string): Api {
  return chain(base, []);
}
