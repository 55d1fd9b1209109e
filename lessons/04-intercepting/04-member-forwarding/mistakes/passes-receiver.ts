// Fails with: Its receiver must be
export function forward(outer: object, inner: object): object {
  return new Proxy(outer, {
    get(_target, key, receiver) {
      const owner = key in outer ? outer : inner;
      const value: unknown = Reflect.get(owner, key, receiver);
      return typeof value === 'function' ? value.bind(owner) : value;
    },
  });
}
