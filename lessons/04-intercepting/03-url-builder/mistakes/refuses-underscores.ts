// Fails with: `api._search` should be a builder
interface Api {
  (): string;
  readonly [segment: string]: Api;
}

export function createApi(base: string): Api {
  return new Proxy(() => {}, {
    get(_target, key): Api | undefined {
      if (typeof key === 'symbol' || key === 'then' || key.startsWith('_'))
        return undefined;
      return createApi(`${base}/${encodeURIComponent(key)}`);
    },
    apply: () => base,
  }) as Api;
}
