// Fails with: must also store the keys that are assigned
// A Config<number> is an object that holds numbers under any keys.
type Config<V> = Record<string, V | undefined>;

// `entries` is an array of [key, value] pairs.
export function createConfig<V>(entries: [string, V][]): Config<V> {
  const config: Config<V> = Object.create(null);
  for (const [key, value] of entries) config[key] = value;
  return { ...config };
}

export function has(config: object, key: string): boolean {
  return Object.hasOwn(config, key);
}

const c = createConfig([['__proto__', 1]]);
c.abc = 4;
console.log('abc:', c['abc']);
console.log('keys:', Object.keys(c));
console.log('has toString:', has(c, 'toString'));
