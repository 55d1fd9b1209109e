// Fails with: reached the target before anything was reported
type Trap = keyof ProxyHandler<object>;

const TRAPS = Object.getOwnPropertyNames(Reflect) as Trap[];

export function spy<T extends object>(
  target: T,
  report: (trap: Trap) => void,
): T {
  const handler: Record<string, unknown> = {};
  for (const name of TRAPS) {
    handler[name] = (...args: unknown[]): unknown => {
      const result = Reflect.apply(Reflect[name], undefined, args);
      report(name);
      return result;
    };
  }
  return new Proxy<T>(target, handler);
}
