// Fails with: `findAll(items, { _n: null })` returned every item
export function findAll<T>(items: T[], criteria: Partial<T>): T[] {
  const keys = Object.keys(criteria) as (keyof T)[];
  return items.filter((item) =>
    keys.every((key) => item[key] === (criteria[key] ?? item[key])),
  );
}
