// Writes with Reflect.set, and searches a list of the own names.
export function setAttr<T, K extends keyof T>(
  target: T,
  name: K,
  value: T[K],
): void {
  Reflect.set(target as object, name, value);
}

export function getAttr(
  target: object,
  name: string,
  fallback: unknown,
): unknown {
  if (!Object.getOwnPropertyNames(target).includes(name)) return fallback;
  return (target as Record<string, unknown>)[name];
}
