type Forwarded<Outer, Inner> = Outer & Inner;

export function forward<Outer extends object, Inner extends object>(
  outer: Outer,
  inner: Inner,
): Forwarded<Outer, Inner> {
  return new Proxy(outer, {
    get: (_target, key, receiver) =>
      Reflect.get(key in outer ? outer : inner, key, receiver),
  }) as Forwarded<Outer, Inner>;
}

const core = { z: 42 };
const view = forward({ a: 0 }, forward({ x: 1, y: 2 }, core));
console.log(view.a, view.x, view.y, view.z);
view.z = 7;
console.log('core.z is', core.z);
console.log('has x:', 'x' in view);
