// Fails with: status.toString
type Row = readonly [string, (data: unknown) => unknown, unknown];

export function lazy(rows: Row[]): object {
  const cache: Record<string, unknown> = {};
  const status = {};
  for (const [name, compute, data] of rows) {
    const get = (): unknown =>
      name in cache ? cache[name] : (cache[name] = compute(data));
    Object.defineProperty(status, name, { get });
  }
  return status;
}
