// Removes the prototype afterwards, and searches the list of keys.
export function createConfig<V>(
  entries: [string, V][],
): Record<string, V | undefined> {
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

export function has(config: object, key: string): boolean {
  return Object.keys(config).includes(key);
}
