// Keeps the values in a Map, behind a Proxy that lists no keys.
type Config<V> = Partial<Record<string, V>>;

const maps = new WeakMap<object, Map<PropertyKey, unknown>>();

export function createConfig<V>(entries: [string, V][]): Config<V> {
  const map = new Map<PropertyKey, unknown>(entries);
  const config = new Proxy(
    {},
    {
      get: (_target, key) => map.get(key),
      set(_target, key, value) {
        map.set(key, value);
        return true;
      },
    },
  );
  maps.set(config, map);
  return config;
}

export function has(config: object, key: string): boolean {
  const map = maps.get(config);
  return map ? map.has(key) : Object.hasOwn(config, key);
}
