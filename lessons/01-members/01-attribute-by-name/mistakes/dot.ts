// Fails with: A dot takes the word as written
export function setAttr(
  target: { name: unknown },
  name: string,
  value: unknown,
): void {
  target.name = value;
}

export function getAttr(
  target: object,
  name: string,
  fallback: unknown,
): unknown {
  return Object.hasOwn(target, name) ? Reflect.get(target, name) : fallback;
}
