// Fails with: `Size(4, 3, 0)` should throw
export function defineRecord<K extends string>(names: K[]) {
  return (...values: number[]) => {
    if (values.length < names.length || values[names.length]) {
      throw new TypeError('Wrong number of values');
    }
    const pairs = names.map((name, i) => [name, values[i]]);
    return Object.freeze(Object.fromEntries(pairs) as Record<K, number>);
  };
}
