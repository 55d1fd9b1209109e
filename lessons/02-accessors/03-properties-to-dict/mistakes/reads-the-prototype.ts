// Fails with: `dict.area` should be `9`, but is `NaN`
export function toDict(source: object): Record<string, unknown> {
  const dict: Record<string, unknown> = { ...source };
  let owner = source;
  while (owner && owner !== Object.prototype) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (Object.getOwnPropertyDescriptor(owner, name)?.get) {
        dict[name] = Reflect.get(owner, name);
      }
    }
    owner = Object.getPrototypeOf(owner);
  }
  return dict;
}
