// Fails with: what the last row's function makes of the first row's data
type Row = readonly [string, (data: unknown) => unknown, unknown];

export function lazy(rows: Row[]): object {
  const status = {};
  for (var [name, compute, data] of rows) {
    const ownData = data;
    Object.defineProperty(status, name, { get: () => compute(ownData) });
  }
  return status;
}
