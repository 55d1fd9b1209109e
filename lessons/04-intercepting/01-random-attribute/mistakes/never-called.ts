// Fails with: now call it
type Trap = keyof ProxyHandler<object>;

export function spy(target: object, report: (trap: Trap) => void): object {
  const handler: Record<string, unknown> = {};
  for (const name of Object.getOwnPropertyNames(Reflect) as Trap[]) {
    handler[name] = () => {
      report(name);
      return Reflect[name];
    };
  }
  return new Proxy(target, handler);
}
