// Fails with: A result of `undefined` was computed more than once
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
