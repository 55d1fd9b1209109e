// Fails with: a%252Fb
interface Api {
  (): string;
  readonly [segment: string]: Api;
}

export function createApi(base: string): Api {
  return new Proxy(() => {}, {
    get(_target, key): Api | undefined {
      if (typeof key === 'symbol' || key === 'then') return undefined;
      return createApi(`${encodeURI(base)}/${encodeURIComponent(key)}`);
    },
    apply: () => base,
  }) as Api;
}
