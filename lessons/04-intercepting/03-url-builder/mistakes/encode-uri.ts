// Fails with: split one segment into two
export function createApi(base: string): object {
  return new Proxy(() => base, {
    get(_target, key) {
      if (typeof key === 'symbol' || key === 'then') return undefined;
      return createApi(`${base}/${encodeURI(key)}`);
    },
  });
}
