// Fails with: `Object.keys` leaves it out
export function setAttr<T, K extends keyof T>(
  target: T,
  name: K,
  value: T[K],
): void {
  target[name] = value;
}

export function getAttr(
  target: object,
  name: string,
  fallback: unknown,
): unknown {
  return Object.keys(target).includes(name)
    ? Reflect.get(target, name)
    : fallback;
}
