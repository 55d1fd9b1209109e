// Fails with: the receiver
export function spy(
  target: object,
  report: (trap: string) => void,
): object {
  return new Proxy(target, {
    get(inner, key) {
      report('get');
      return Reflect.get(inner, key);
    },
  });
}
