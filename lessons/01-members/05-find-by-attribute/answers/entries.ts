// Shares a test between filter and find, and spots duplicates by size.
function matches<T>(item: T, criteria: Partial<T>): boolean {
  for (const [key, value] of Object.entries(criteria)) {
    if (item[key as keyof T] !== value) return false;
  }
  return true;
}

export function findAll<T>(items: T[], criteria: Partial<T>): T[] {
  return items.filter((item) => matches(item, criteria));
}

export function findOne<T>(
  items: T[],
  criteria: Partial<T>,
): T | undefined {
  return items.find((item) => matches(item, criteria));
}

export function indexBy<T, K extends keyof T>(
  items: T[],
  key: K,
): Map<T[K], T> {
  const index = new Map(items.map((item) => [item[key], item]));
  if (index.size < items.length) throw new RangeError('Not unique');
  return index;
}
