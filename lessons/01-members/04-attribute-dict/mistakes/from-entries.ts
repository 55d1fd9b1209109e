// Fails with: still inherits
export function createConfig<V>(
  entries: [string, V][],
): Record<string, V | undefined> {
  return Object.fromEntries(entries);
}

export function has(config: object, key: string): boolean {
  return Object.hasOwn(config, key);
}
