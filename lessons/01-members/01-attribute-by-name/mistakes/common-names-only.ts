// Fails with: `getAttr(Torch, 'watts', 7)` should be `7`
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
  return name in target && !(name in {})
    ? Reflect.get(target, name)
    : fallback;
}
