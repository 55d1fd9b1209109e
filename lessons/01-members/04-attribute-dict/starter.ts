// A Config<number> is an object that holds numbers under any keys.
// Step 3: Say that a value may also be undefined.
type Config<V> = Record<string, V>;

// `entries` is an array of [key, value] pairs.
export function createConfig<V>(entries: [string, V][]): Config<V> {
  // Step 1: Start from an object that inherits nothing.
  const config: Config<V> = {};
  for (const [key, value] of entries) config[key] = value;
  return config;
}

export function has(config: object, key: string): boolean {
  // Step 2: Do not count inherited names.
  return key in config;
}

const c = createConfig([['__proto__', 1]]);
c.abc = 4;
console.log('abc:', c['abc']);
console.log('keys:', Object.keys(c));
console.log('has toString:', has(c, 'toString'));
