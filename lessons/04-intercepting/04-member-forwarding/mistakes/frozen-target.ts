// Fails with: Reading a method of a frozen `outer` threw
type Forwarded<Outer, Inner> = Outer & Omit<Inner, keyof Outer>;

export function forward<Outer extends object, Inner extends object>(
  outer: Outer,
  inner: Inner,
): Forwarded<Outer, Inner> {
  const ownerOf = (key: PropertyKey): object =>
    key in outer || !(key in inner) ? outer : inner;

  return new Proxy(outer as Forwarded<Outer, Inner>, {
    get(_target, key) {
      const owner = ownerOf(key);
      const value: unknown = Reflect.get(owner, key);
      return typeof value === 'function' ? value.bind(owner) : value;
    },
    has(_target, key) {
      return key in outer || key in inner;
    },
    set(_target, key, value) {
      return Reflect.set(ownerOf(key), key, value);
    },
  });
}
