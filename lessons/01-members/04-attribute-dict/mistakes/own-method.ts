// Fails with: A config has no methods to call
export function createConfig<V>(
  entries: [string, V][],
): Record<string, V | undefined> {
  return Object.assign(Object.create(null), Object.fromEntries(entries));
}

export function has(config: object, key: string): boolean {
  return config.hasOwnProperty(key);
}
