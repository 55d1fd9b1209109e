// Fails with: firstReports
type Trap = keyof ProxyHandler<object>;

const TRAPS = Object.getOwnPropertyNames(Reflect) as Trap[];

const handler: Record<string, unknown> = {};

export function spy<T extends object>(
  target: T,
  report: (trap: Trap) => void,
): T {
  for (const name of TRAPS) {
    handler[name] = (...args: unknown[]): unknown => {
      report(name);
      return Reflect.apply(Reflect[name], undefined, args);
    };
  }
  return new Proxy<T>(target, handler);
}
