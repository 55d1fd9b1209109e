type Config<V> = Record<string, V>;

export function createConfig<V>(entries: [string, V][]): Config<V> {
  const config: Config<V> = {};
  for (const [key, value] of entries) config[key] = value;
  return config;
}

export function has(config: object, key: string): boolean {
  return key in config;
}

const c = createConfig([['__proto__', 1]]);
c.abc = 4;
console.log('abc:', c['abc']);
console.log('keys:', Object.keys(c));
console.log('has toString:', has(c, 'toString'));
