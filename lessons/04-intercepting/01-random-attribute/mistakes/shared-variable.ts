// Fails with: Do the traps share one loop variable?
type Trap = keyof ProxyHandler<object>;

export function spy(target: object, report: (trap: Trap) => void): object {
  const handler: Record<string, unknown> = {};
  for (var name of Object.getOwnPropertyNames(Reflect) as Trap[]) {
    handler[name] = (...args: unknown[]) => {
      report(name);
      return Reflect.apply(Reflect[name], undefined, args);
    };
  }
  return new Proxy(target, handler);
}
