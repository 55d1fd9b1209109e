// Fails with: The operator `in` looks at its properties
export function indexBy<T, K extends keyof T>(
  items: T[],
  key: K,
): Map<T[K], T> {
  const index = new Map<T[K], T>();
  for (const item of items) {
    if (String(item[key]) in index) throw new Error('Duplicate');
    index.set(item[key], item);
  }
  return index;
}
