// Fails with: The first segment is missing
function chain(url: string): object {
  return new Proxy(() => url, {
    get: (_target, key) => chain(`${url}/${String(key)}`),
  });
}

export function createApi(base: string): object {
  return new Proxy(() => base, { get: () => chain(base) });
}
