export function setAttr<T, K extends keyof T>(
  target: T,
  name: K,
  value: T[K],
): void {
  // 1. Store the value here.
}

export function getAttr(
  target: object,
  name: string,
  fallback: unknown,
): unknown {
  // 2. Fall back only when the name is missing.
  return Reflect.get(target, name) || fallback;
}

class Settings {
  static b: number[] | number = [];
  static retries = 0;
}

setAttr(Settings, 'b', 1);
for (const name of ['b', 'retries', 'x']) {
  console.log(name, getAttr(Settings, name, 'default'));
}
