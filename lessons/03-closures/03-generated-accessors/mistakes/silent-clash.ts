// Fails with: accessors({ a: { b: 1 }, aB: 2 })
type Tree = Record<string, unknown>;

export function accessors(data: Tree): Tree {
  const api: Tree = {};
  function walk(parent: () => Tree, prefix: string): void {
    for (const [key, child] of Object.entries(parent())) {
      const name = prefix + key[0].toUpperCase() + key.slice(1);
      const get = (): Tree => parent()[key] as Tree;
      api[`get${name}`] = get;
      if (child instanceof Object) walk(get, name);
    }
  }
  walk(() => data, '');
  return api;
}
