import { apply, bare, construct, safeWeakMap } from './primordials.ts';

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

/**
 * The language cannot tell a proxy from its target, so each is recorded as it is made. The
 * recorders are proxies themselves, which keeps the built-ins' names, properties and errors.
 */
export function installProxyRegistry(): void {
  if (installed) return;
  installed = true;
  NativeProxy.revocable = new NativeProxy(
    NativeProxy.revocable,
    bare({
      apply(revocable, self, args: object[]): object {
        const pair = apply(revocable, self, args) as { proxy: object; revoke: () => void };
        const details = record(pair.proxy, args);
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
        const proxy = construct(NativeProxy, args) as object;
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
