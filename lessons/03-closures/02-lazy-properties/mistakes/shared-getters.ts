// Fails with: `small.size` should be `2`
type Row = readonly [string, (data: never) => unknown, unknown];

const getters = {};

export function lazy<const Rows extends readonly Row[]>(
  rows: Rows,
): Record<Rows[number][0], unknown> {
  for (const [name, compute, data] of rows) {
    Object.defineProperty(getters, name, {
      configurable: true,
      get() {
        const value = compute(data as never);
        Object.defineProperty(this, name, { value, configurable: true });
        return value;
      },
    });
  }
  return Object.create(getters);
}
