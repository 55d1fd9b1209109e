// Fails with: Ask whether a value is stored
type Row = readonly [string, (data: unknown) => unknown, unknown];

export function lazy(rows: Row[]): object {
  const status = {};
  for (const [name, compute, data] of rows) {
    let value: unknown;
    Object.defineProperty(status, name, {
      get: () => (value ??= compute(data)),
    });
  }
  return status;
}
