// Does the numbered steps, and lets dot segments through.
// The names that every function has, such as `name` and `call`. They
// would keep their usual types if `Api` did not list them.
type BuiltIn = Extract<keyof Function | keyof Object, string>;

export interface Api extends Record<BuiltIn, Api> {
  (): string;
  readonly [segment: string]: Api;
}

export function createApi(base: string): Api {
  return new Proxy(() => {}, {
    get(_target, key): Api | undefined {
      if (typeof key === 'symbol' || key === 'then') return undefined;
      return createApi(`${base}/${encodeURIComponent(key)}`);
    },
    apply: () => base,
  }) as Api;
}
