// Fails with: A search can miss
export function findOne<T>(items: T[], criteria: Partial<T>): T {
  const keys = Object.keys(criteria) as (keyof T)[];
  return items.filter((item) =>
    keys.every((key) => item[key] === criteria[key]),
  )[0];
}
