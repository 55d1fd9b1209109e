// Fails with: was ignored
export function findAll<T>(items: T[], criteria: Partial<T>): T[] {
  const keys = Object.keys(criteria) as (keyof T)[];
  return items.filter((item) =>
    keys.every((key) => !criteria[key] || item[key] === criteria[key]),
  );
}
