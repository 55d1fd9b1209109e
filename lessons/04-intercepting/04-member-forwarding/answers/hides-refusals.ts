// Uses `outer` as the target, and says that every write succeeded.
type Forwarded<Outer, Inner> = Outer & Omit<Inner, keyof Outer>;

export function forward<Outer extends object, Inner extends object>(
  outer: Outer,
  inner: Inner,
): Forwarded<Outer, Inner> {
  const ownerOf = (key: PropertyKey): object =>
    key in outer || !(key in inner) ? outer : inner;

  // No receiver is passed on, so accessors run on their owner.
  return new Proxy(outer, {
    get(_target, key) {
      const owner = ownerOf(key);
      const value: unknown = Reflect.get(owner, key);
      return owner === inner && typeof value === 'function'
        ? value.bind(owner)
        : value;
    },
    set: (_target, key, value) => {
      Reflect.set(ownerOf(key), key, value);
      return true;
    },
    has: (_target, key) => key in outer || key in inner,
  }) as Forwarded<Outer, Inner>;
}

const core = { z: 42 };
const view = forward({ a: 0 }, forward({ x: 1, y: 2 }, core));
console.log(view.a, view.x, view.y, view.z);
view.z = 7;
console.log('core.z is', core.z);
console.log('has x:', 'x' in view);
