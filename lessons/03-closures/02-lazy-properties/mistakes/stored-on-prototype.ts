// Fails with: status.ticket /* after deleting it */
type Row = readonly [string, (data: unknown) => unknown, unknown];

export function lazy(rows: Row[]): object {
  const owner: Record<string, unknown> = {};
  for (const [name, compute, data] of rows) {
    const get = (): unknown =>
      Object.defineProperty(owner, name, { value: compute(data) })[name];
    Object.defineProperty(owner, name, { get, configurable: true });
  }
  return Object.create(owner);
}
