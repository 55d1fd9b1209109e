// Does the numbered steps with a class of its own for each object, and leaves the values unknown.
type Row = readonly [string, (data: never) => unknown, unknown];

export function lazy<const Rows extends readonly Row[]>(
  rows: Rows,
): Record<Rows[number][0], unknown> {
  class Status {}
  for (const [name, compute, data] of rows) {
    Object.defineProperty(Status.prototype, name, {
      get() {
        const value = compute(data as never);
        Object.defineProperty(this, name, {
          value,
          configurable: true,
          enumerable: true,
        });
        return value;
      },
    });
  }
  return new Status() as Record<Rows[number][0], unknown>;
}
