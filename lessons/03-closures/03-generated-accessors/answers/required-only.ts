// Does the numbered steps with a chain of closures in place of paths, and a Set of names.
type Tree = Record<string, unknown>;

export function accessors(data: Tree): Tree {
  const api: Tree = {};
  const taken = new Set<string>();
  function visit(parent: () => Tree, prefix: string): void {
    for (const key of Object.keys(parent())) {
      const name = prefix + key.slice(0, 1).toUpperCase() + key.slice(1);
      if (taken.has(name)) throw new RangeError(name);
      taken.add(name);
      const get = (): unknown => parent()[key];
      api['get' + name] = get;
      api['set' + name] = (value: unknown): unknown =>
        (parent()[key] = value);
      if (get() instanceof Object && !Array.isArray(get()))
        visit(get as () => Tree, name);
    }
  }
  visit(() => data, '');
  return api;
}
