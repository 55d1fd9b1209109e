// Fails with: The second object gave the first one's value
type Row = readonly [string, (data: unknown) => unknown, unknown];

const cache = new Map<string, unknown>();

export function lazy(rows: Row[]): object {
  const status = {};
  for (const [name, compute, data] of rows) {
    Object.defineProperty(status, name, {
      get() {
        if (!cache.has(name)) cache.set(name, compute(data));
        return cache.get(name);
      },
    });
  }
  return status;
}
