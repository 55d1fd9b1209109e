// Fails with: is the function `Reflect.get` itself
type Trap = keyof ProxyHandler<object>;

const TRAPS = Object.getOwnPropertyNames(Reflect) as Trap[];

export function spy<T extends object>(
  target: T,
  report: (trap: Trap) => void,
): T {
  const handler: Record<string, unknown> = {};
  for (const name of TRAPS) {
    handler[name] = (...args: unknown[]): unknown => {
      report(name);
      return Reflect[name];
    };
  }
  return new Proxy<T>(target, handler);
}
