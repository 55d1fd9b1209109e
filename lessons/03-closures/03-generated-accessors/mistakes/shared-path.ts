// Fails with: gave the whole of `data`
type Tree = Record<string, unknown>;

export function accessors(data: Tree): Tree {
  const api: Tree = {};
  function walk(node: Tree, path: string[]): void {
    for (const [key, child] of Object.entries(node)) {
      path.push(key);
      api[`get${path.join('').toUpperCase()}`] = (): unknown =>
        path.reduce((at, step) => at[step] as Tree, data);
      if (typeof child === 'object') walk(child as Tree, path);
      path.pop();
    }
  }
  walk(data, []);
  return api;
}
