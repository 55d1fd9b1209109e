// Fails with: data.d = { e: { f: 2 } }; getDEF()
type Tree = Record<string, unknown>;

export function accessors(node: Tree, prefix = '', api: Tree = {}): Tree {
  for (const [key, child] of Object.entries(node)) {
    const name = prefix + key.charAt(0).toUpperCase() + key.slice(1);
    const isBranch = child instanceof Object && !Array.isArray(child);
    api[`get${name}`] = (): unknown => node[key];
    // Merges as dict.update does, which hides that `node` is remembered.
    api[`set${name}`] = (value: unknown): unknown =>
      isBranch ? Object.assign(child, value) : (node[key] = value);
    if (isBranch) accessors(child as Tree, name, api);
  }
  return api;
}
