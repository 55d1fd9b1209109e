// Going further: give a shared name the type that it has in `Outer`.
type Forwarded<Outer, Inner> = Outer & Inner;

export function forward<Outer extends object, Inner extends object>(
  outer: Outer,
  inner: Inner,
): Forwarded<Outer, Inner> {
  // The target is empty, so that `outer` may be frozen.
  return new Proxy({} as Forwarded<Outer, Inner>, {
    // Step 1: add a `has` trap.

    // Step 2: add a `set` trap.

    get(_target, key, receiver) {
      const owner: object = key in outer ? outer : inner;
      // Step 3: run getters and methods on their owner.
      const value: unknown = Reflect.get(owner, key, receiver);
      return value;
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
