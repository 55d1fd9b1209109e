// Fails with: allows a name that was not in the list
export function defineRecord(names: string[]) {
  return (...values: number[]) =>
    Object.freeze(
      Object.fromEntries(names.map((name, i) => [name, values[i]])),
    );
}
