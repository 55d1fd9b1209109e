type Same = (actual: unknown, expected: unknown) => boolean;

/** Deep equality over own enumerable properties. `0` equals `-0`, and `NaN` equals itself. */
export function deepEqual(actual: unknown, expected: unknown): boolean {
  const open: [object, object][] = [];
  const same: Same = (a, b) => {
    if (a === b || Object.is(a, b)) return true;
    if (!isObject(a) || !isObject(b)) return false;
    if (open.some(([openA, openB]) => openA === a && openB === b)) return true;
    open.push([a, b]);
    const result = sameKind(a, b) && sameContents(a, b, same) && sameProperties(a, b, same);
    open.pop();
    return result;
  };
  return same(actual, expected);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

const BUILT_INS = [Map, Set, Date, RegExp, Error, Promise, WeakMap, WeakSet, Number, String];

function builtInOf(value: object): unknown {
  return Array.isArray(value) ? Array : BUILT_INS.find((builtIn) => value instanceof builtIn);
}

function sameKind(actual: object, expected: object): boolean {
  if (builtInOf(actual) !== builtInOf(expected)) return false;
  const prototype: unknown = Object.getPrototypeOf(expected);
  const plain = [null, Object.prototype, Array.prototype, Map.prototype, Set.prototype];
  return plain.includes(prototype as object) || prototype === Object.getPrototypeOf(actual);
}

/** Compares what built-ins keep outside their enumerable properties. */
function sameContents(actual: object, expected: object, same: Same): boolean {
  if (Array.isArray(expected)) return (actual as unknown[]).length === expected.length;
  if (expected instanceof Map || expected instanceof Set) {
    return sameInAnyOrder([...(actual as Iterable<unknown>)], [...expected], same);
  }
  if (expected instanceof RegExp || expected instanceof Error) {
    return String(actual) === String(expected);
  }
  if (expected instanceof Date || expected instanceof Number || expected instanceof String) {
    return same(actual.valueOf(), expected.valueOf());
  }
  // Promises and weak collections hide their contents, so only identity can make them equal.
  return builtInOf(expected) === undefined;
}

function sameInAnyOrder(actual: unknown[], expected: unknown[], same: Same): boolean {
  for (const wanted of expected) {
    const index = actual.findIndex((item) => same(item, wanted));
    if (index === -1) return false;
    actual.splice(index, 1);
  }
  return actual.length === 0;
}

function sameProperties(actual: object, expected: object, same: Same): boolean {
  const actualKeys = enumerableKeys(actual);
  const expectedKeys = enumerableKeys(expected);
  return (
    actualKeys.length === expectedKeys.length &&
    expectedKeys.every(
      (key) =>
        actualKeys.includes(key) && same(Reflect.get(actual, key), Reflect.get(expected, key)),
    )
  );
}

function enumerableKeys(value: object): PropertyKey[] {
  return Reflect.ownKeys(value).filter(
    (key) => Reflect.getOwnPropertyDescriptor(value, key)?.enumerable,
  );
}
