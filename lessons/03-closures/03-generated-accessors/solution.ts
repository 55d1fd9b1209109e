type Tree = Record<string, unknown>;

// You need not follow this type. It lists every path in T as a pair of
// its name and its value's type, such as ['AB', number].
type Paths<T, Name extends string = ''> = T extends Tree
  ? {
      [K in keyof T & string]:
        | [`${Name}${Capitalize<K>}`, T[K]]
        | Paths<T[K], `${Name}${Capitalize<K>}`>;
    }[keyof T & string]
  : never;

// Turns the pair ['AB', number] into the methods getAB and setAB.
type Methods<All extends [string, unknown]> = {
  [P in All as `get${P[0]}`]: () => P[1];
} & {
  [P in All as `set${P[0]}`]: (value: P[1]) => void;
};

const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const capitalise = (key: string): string =>
  key.charAt(0).toUpperCase() + key.slice(1);

export function accessors<T extends Tree>(data: T): Methods<Paths<T>> {
  const api: Tree = {};
  // Follows a path from the top of `data`, and returns what is there.
  const read = (path: readonly string[]): unknown =>
    path.reduce<unknown>((node, key) => (node as Tree)[key], data);

  function walk(node: Tree, parents: readonly string[]): void {
    for (const [key, child] of Object.entries(node)) {
      const path = [...parents, key];
      const name = path.map(capitalise).join('');
      if (Object.hasOwn(api, `get${name}`)) {
        throw new Error(`Two paths spell the name ${name}`);
      }
      api[`set${name}`] = (value: unknown): void => {
        const parent = read(parents) as Tree;
        parent[key] = value;
      };
      api[`get${name}`] = (): unknown => read(path);
      if (isTree(child)) walk(child, path);
    }
  }
  walk(data, []);
  return api as Methods<Paths<T>>;
}

const api = accessors({ a: { b: 1, c: 2 }, d: { e: { f: 3, g: 4 } } });
console.log(Object.keys(api).join(' '));
console.log('getAB:', api.getAB());
