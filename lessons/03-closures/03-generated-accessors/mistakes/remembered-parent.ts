// Fails with: setBox({ width: 2 }); getBoxWidth()
type Tree = Record<string, unknown>;

export function accessors(node: Tree, prefix = '', api: Tree = {}): Tree {
  for (const [key, child] of Object.entries(node)) {
    const name = prefix + key[0].toUpperCase() + key.slice(1);
    api[`get${name}`] = (): unknown => node[key];
    api[`set${name}`] = (value: unknown): unknown => (node[key] = value);
    if (child instanceof Object) accessors(child as Tree, name, api);
  }
  return api;
}
