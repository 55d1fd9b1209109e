// Fails with: Symbol.toPrimitive
interface Api {
  (): string;
  readonly [segment: string]: Api;
}

export function createApi(base: string): Api {
  return new Proxy(() => {}, {
    get(_target, key): Api | undefined {
      if (key === 'then') return undefined;
      return createApi(`${base}/${encodeURIComponent(String(key))}`);
    },
    apply: () => base,
  }) as Api;
}
