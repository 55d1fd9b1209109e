// Fails with: Ask whether the name is there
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
  return Reflect.get(target, name) ?? fallback;
}
