// Fails with: was taken for a missing one
export function forward(outer: object, inner: object): object {
  return new Proxy(outer, {
    get: (_target, key) =>
      Reflect.get(outer, key) ?? Reflect.get(inner, key),
  });
}
