// Fails with: is erased before the code runs
export function defineRecord<K extends string>(names: K[]) {
  return (...values: number[]) =>
    Object.fromEntries(
      names.map((name, i) => [name, values[i]]),
    ) as Readonly<Record<K, number>>;
}
