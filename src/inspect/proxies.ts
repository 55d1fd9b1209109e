import { apply, bare, construct, isObject, safeWeakMap } from './shared/primordials.ts';

export interface ProxyDetails {
  target: object;
  handler: object;
  revoked: boolean;
}

const NativeProxy = Proxy;
const registry = safeWeakMap<object, ProxyDetails>();
let installed = false;

function record(proxy: object, args: object[]): ProxyDetails {
  const details = { target: args[0] as object, handler: args[1] as object, revoked: false };
  registry.set(proxy, details);
  return details;
}

/** Gives the handler that the engine is to use in place of the snippet's. */
export type StandIn = (handler: object, proxy: () => object) => object;

/**
 * The language cannot tell a proxy from its target, so each is recorded as it is made. The
 * recorders are proxies themselves, which keeps the built-ins' names, properties and errors.
 */
export function installProxyRegistry(standIn?: StandIn): void {
  if (installed) return;
  installed = true;
  const forEngine = (args: object[], proxy: () => object): unknown[] =>
    standIn && args.length > 1 && isObject(args[1]) ? [args[0], standIn(args[1], proxy)] : args;
  NativeProxy.revocable = new NativeProxy(
    NativeProxy.revocable,
    bare({
      apply(revocable, self, args: object[]): object {
        const given = forEngine(args, () => proxy);
        const pair = apply(revocable, self, given) as { proxy: object; revoke: () => void };
        const proxy: object = pair.proxy;
        const details = record(proxy, args);
        pair.revoke = new NativeProxy(
          pair.revoke,
          bare({
            apply(revoke): void {
              details.revoked = true;
              revoke();
            },
          }),
        );
        return pair;
      },
    }),
  );
  globalThis.Proxy = new NativeProxy(
    NativeProxy,
    bare({
      construct(_, args: object[]): object {
        const given = forEngine(args, () => proxy);
        const proxy: object = construct(NativeProxy, given) as object;
        record(proxy, args);
        return proxy;
      },
    }),
  );
}

export function proxyDetails(value: unknown): ProxyDetails | undefined {
  return registry.get(value as object);
}

/** The object beneath any number of proxies, or null if one of them is revoked. */
export function unwrap(value: object): object | null {
  for (let details = registry.get(value); details; details = registry.get(value)) {
    if (details.revoked) return null;
    value = details.target;
  }
  return value;
}
