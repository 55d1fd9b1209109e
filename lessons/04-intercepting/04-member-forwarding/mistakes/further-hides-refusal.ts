// Fails with: view.depth = 3
type Forwarded<Outer, Inner> = Outer & Omit<Inner, keyof Outer>;

export function forward<Outer extends object, Inner extends object>(
  outer: Outer,
  inner: Inner,
): Forwarded<Outer, Inner> {
  const ownerOf = (key: PropertyKey): object =>
    key in outer || !(key in inner) ? outer : inner;

  // The target is empty, so that `outer` may be frozen.
  return new Proxy({} as Forwarded<Outer, Inner>, {
    get(_target, key) {
      const owner = ownerOf(key);
      const value: unknown = Reflect.get(owner, key);
      return typeof value === 'function' ? value.bind(owner) : value;
    },
    has(_target, key) {
      return key in outer || key in inner;
    },
    set(_target, key, value) {
      Reflect.set(ownerOf(key), key, value);
      return true;
    },
  });
}
