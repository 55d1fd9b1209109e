// `name` is one of the property names of `target`,
// and `value` has the type of that property.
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
  return Object.hasOwn(target, name) ? Reflect.get(target, name) : fallback;
}

class Settings {
  static b: number[] | number = [];
  static retries = 0;
}

setAttr(Settings, 'b', 1);
for (const name of ['b', 'retries', 'x']) {
  console.log(name, getAttr(Settings, name, 'default'));
}
