// Fails with: inherits from `Square`, is missing
export function toDict(source: object): Record<string, unknown> {
  const dict: Record<string, unknown> = { ...source };
  const owner = Object.getPrototypeOf(source);
  for (const name of Object.getOwnPropertyNames(owner)) {
    if (Object.getOwnPropertyDescriptor(owner, name)?.get) {
      dict[name] = Reflect.get(source, name);
    }
  }
  return dict;
}
