// Has no loop: the handler is itself a proxy, which makes each trap on demand.
type Trap = keyof ProxyHandler<object>;

export function spy<T extends object>(
  target: T,
  report: (trap: Trap) => void,
): T {
  const handler = new Proxy(
    {},
    {
      get:
        (_handler, name: Trap) =>
        (...args: unknown[]): unknown => {
          report(name);
          return Reflect.apply(Reflect[name], undefined, args);
        },
    },
  );
  return new Proxy<T>(target, handler);
}
