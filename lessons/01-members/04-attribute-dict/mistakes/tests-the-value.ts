// Fails with: where it holds undefined
export function createConfig<V>(
  entries: [string, V][],
): Record<string, V | undefined> {
  return Object.assign(Object.create(null), Object.fromEntries(entries));
}

export function has(config: object, key: string): boolean {
  return (
    Object.hasOwn(config, key) && Reflect.get(config, key) !== undefined
  );
}
