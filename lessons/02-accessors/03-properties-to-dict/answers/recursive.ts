// Lists the getters recursively, and takes the fields from Object.keys.
function gettersOf(owner: object | null): string[] {
  if (owner === null || owner === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(owner).filter(
    (name) => Object.getOwnPropertyDescriptor(owner, name)?.get,
  );
  return [...gettersOf(Object.getPrototypeOf(owner)), ...own];
}

export function toDict(source: object): Record<string, unknown> {
  const dict = Object.create(null);
  const fields = Object.keys(source).filter(
    (name) => !Object.getOwnPropertyDescriptor(source, name)?.set,
  );
  for (const name of [...fields, ...gettersOf(source)]) {
    dict[name] = Reflect.get(source, name);
  }
  return dict;
}
