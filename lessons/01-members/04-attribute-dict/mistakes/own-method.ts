// Fails with: hasOwnProperty is not a function
export function createConfig<V>(
  entries: [string, V][],
): Record<string, V | undefined> {
  return Object.assign(Object.create(null), Object.fromEntries(entries));
}

export function has(config: object, key: string): boolean {
  return config.hasOwnProperty(key);
}
