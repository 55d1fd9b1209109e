// Fails with: should report `get`, but reported
type Trap = keyof ProxyHandler<object>;

const TRAPS = Object.getOwnPropertyNames(Reflect) as Trap[];

export function spy<T extends object>(
  target: T,
  report: (trap: Trap) => void,
): T {
  const handler: Record<string, unknown> = {};
  for (var name of TRAPS) {
    handler[name] = (...args: unknown[]): unknown => {
      report(name);
      return Reflect.apply(Reflect[name], undefined, args);
    };
  }
  return new Proxy<T>(target, handler);
}
