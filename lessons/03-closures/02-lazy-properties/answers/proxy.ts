// Keeps the values in a Map, behind a Proxy.
type Row = readonly [string, (data: never) => unknown, unknown];
type Lazy<R extends Row> = { [Each in R as Each[0]]: ReturnType<Each[1]> };

export function lazy<const R extends Row>(rows: readonly R[]): Lazy<R> {
  const values = new Map<string | symbol, unknown>();
  return new Proxy({} as Lazy<R>, {
    get(_target, key) {
      const row = rows.find(([name]) => name === key);
      if (row && !values.has(key)) values.set(key, row[1](row[2] as never));
      return values.get(key);
    },
    deleteProperty(_target, key) {
      values.delete(key);
      return true;
    },
  });
}
