// Fails with: A field named `__proto__` was lost
export function toDict(source: object): Record<string, unknown> {
  const found = {} as Record<string, unknown>;
  let owner: object | null = source;
  while (owner !== null && owner !== Object.prototype) {
    for (const [name, d] of Object.entries(
      Object.getOwnPropertyDescriptors(owner),
    )) {
      if (
        d.get !== undefined ||
        (owner === source && 'value' in d && d.enumerable)
      ) {
        found[name] = Reflect.get(source, name);
      }
    }
    owner = Object.getPrototypeOf(owner);
  }
  return found;
}
