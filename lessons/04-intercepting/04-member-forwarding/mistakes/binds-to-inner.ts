// Fails with: A method of `outer` read the `id` of `inner`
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
      return typeof value === 'function' ? value.bind(inner) : value;
    },
    has(_target, key) {
      return key in outer || key in inner;
    },
    set(_target, key, value) {
      return Reflect.set(ownerOf(key), key, value);
    },
  });
}

const core = { z: 42 };
const view = forward({ a: 0 }, forward({ x: 1, y: 2 }, core));
console.log(view.a, view.x, view.y, view.z);
view.z = 7;
console.log('core.z is', core.z);
console.log('has x:', 'x' in view);

const scores = forward({}, new Map([['ada', 325]]));
try {
  console.log(scores.size, scores.get('ada'));
} catch (error) {
  console.log('the map threw a', (error as Error).name);
}
