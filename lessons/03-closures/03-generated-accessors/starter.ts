type Tree = Record<string, unknown>;
// A union of pairs, such as ['AB', number].
type Paths<T, Name extends string = ''> = T extends Tree
  ? {
      [K in keyof T & string]:
        | [`${Name}${Capitalize<K>}`, T[K]]
        | Paths<T[K], `${Name}${Capitalize<K>}`>;
    }[keyof T & string]
  : never;

const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const capitalise = (key: string): string =>
  key.charAt(0).toUpperCase() + key.slice(1);

type Methods<All extends [string, unknown]> = {
  [P in All as `get${P[0]}`]: () => P[1];
};

export function accessors<T extends Tree>(data: T): Methods<Paths<T>> {
  const api: Tree = {};
  const read = (path: string[]): unknown =>
    path.reduce<unknown>((node, key) => (node as Tree)[key], data);

  function walk(node: Tree, path: string[]): void {
    for (const [key, child] of Object.entries(node)) {
      path.push(key);
      const name = path.map(capitalise).join('');
      api[`set${name}`] = (value: unknown): void => {
        (read(path.slice(0, -1)) as Tree)[key] = value;
      };
      api[`set${name}`] = (): unknown => read(path);
      if (isTree(child)) walk(child, path);
      path.pop();
    }
  }
  walk(data, []);
  return api as Methods<Paths<T>>;
}

const api = accessors({ a: { b: 1, c: 2 }, d: { e: { f: 3, g: 4 } } });
console.log(Object.keys(api).join(' '));
console.log('getAB:', api.getAB?.());
