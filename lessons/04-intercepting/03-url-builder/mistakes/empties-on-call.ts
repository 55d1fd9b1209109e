// Fails with: Two branches share one path
export function createApi(base: string): object {
  const path: string[] = [];
  const builder: object = new Proxy(
    () => [base, ...path.splice(0)].join('/'),
    {
      get(_target, key) {
        if (typeof key === 'symbol' || key === 'then') return undefined;
        path.push(encodeURIComponent(key));
        return builder;
      },
    },
  );
  return builder;
}
