// Fails with: `toDict(source)` should be
export function toDict(source: object): Record<string, unknown> {
  const found = new Map<string, unknown>();
  const seen = new Set<string>();
  let owner: object | null = source;
  while (owner !== null && owner !== Object.prototype) {
    const descriptors = Object.getOwnPropertyDescriptors(owner);
    for (const [name, descriptor] of Object.entries(descriptors)) {
      if (seen.has(name)) continue;
      seen.add(name);
      const isField =
        owner === source &&
        descriptor.enumerable &&
        descriptor.value !== undefined;
      if (isField || descriptor.get) {
        found.set(name, Reflect.get(source, name));
      }
    }
    owner = Object.getPrototypeOf(owner);
  }
  return Object.fromEntries(found);
}
