// Fails with: takes it for a promise
export function color(text: string): object {
  const handler: ProxyHandler<object> = {
    get: (_, key) => () => (key === 'toString' ? text : color(text)),
  };
  return new Proxy({}, handler);
}
