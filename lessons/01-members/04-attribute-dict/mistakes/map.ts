// Fails with: are not properties
export function createConfig<V>(entries: [string, V][]): Map<string, V> {
  return new Map(entries);
}

export function has(config: Map<string, unknown>, key: string): boolean {
  return config.has(key);
}
