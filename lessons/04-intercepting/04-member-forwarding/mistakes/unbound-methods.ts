// Fails with: or its `this` is the proxy
export function forward(outer: object, inner: object): object {
  return new Proxy(outer, {
    get: (_target, key) => Reflect.get(key in outer ? outer : inner, key),
  });
}
