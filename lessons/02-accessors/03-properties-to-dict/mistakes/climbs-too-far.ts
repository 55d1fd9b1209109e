// Fails with: The result's `__proto__` is the source's prototype
export function toDict(source: object): Record<string, unknown> {
  const dict: Record<string, unknown> = { ...source };
  for (let owner = source; owner; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (Object.getOwnPropertyDescriptor(owner, name)?.get) {
        dict[name] = Reflect.get(source, name);
      }
    }
  }
  return dict;
}
