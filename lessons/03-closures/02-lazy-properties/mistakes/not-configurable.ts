// Fails with: The property could not be deleted
type Row = readonly [string, (data: unknown) => unknown, unknown];

export function lazy(rows: Row[]): object {
  const getters = {};
  const status = Object.create(getters);
  for (const [name, compute, data] of rows) {
    const get = (): unknown =>
      Object.defineProperty(status, name, { value: compute(data) })[name];
    Object.defineProperty(getters, name, { get });
  }
  return status;
}
