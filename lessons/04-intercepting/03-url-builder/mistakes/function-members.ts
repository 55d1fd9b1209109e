// Fails with: `api.name` should be a builder
interface Api {
  (): string;
  readonly [segment: string]: Api;
}

export function createApi(base: string): Api {
  return new Proxy(() => {}, {
    get(_target, key): Api | undefined {
      if (typeof key === 'symbol' || key === 'then') return undefined;
      if (key in _target) return Reflect.get(_target, key);
      return createApi(`${base}/${encodeURIComponent(key)}`);
    },
    apply: () => base,
  }) as Api;
}
