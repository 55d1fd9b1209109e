// Does the numbered steps only, so a hidden getter still adds its name.
export function toDict(source: object): Record<string, unknown> {
  const found = new Map<string, unknown>();
  let owner: object | null = source;
  while (owner !== null && owner !== Object.prototype) {
    const descriptors = Object.getOwnPropertyDescriptors(owner);
    for (const [name, descriptor] of Object.entries(descriptors)) {
      const isField =
        owner === source && descriptor.enumerable && 'value' in descriptor;
      if (isField || descriptor.get) {
        found.set(name, Reflect.get(source, name));
      }
    }
    owner = Object.getPrototypeOf(owner);
  }
  return Object.fromEntries(found);
}
