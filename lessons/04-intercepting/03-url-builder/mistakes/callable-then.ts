// Fails with: would wait for ever
export function createApi(base: string): object {
  return new Proxy(() => base, {
    get: (_target, key) =>
      createApi(`${base}/${encodeURIComponent(String(key))}`),
  });
}
