// `name` is one of the property names of `target`,
// and `value` has the type of that property.
export function setAttr<T, K extends keyof T>(
  target: T,
  name: K,
  value: T[K],
): void {
  // Step 1: Assign the value to the named property.
}

export function getAttr(
  target: object,
  name: string,
  fallback: unknown,
): unknown {
  // Step 2: Keep a stored value, even 0 or null.
  // Step 3: Treat an inherited name as missing.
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
