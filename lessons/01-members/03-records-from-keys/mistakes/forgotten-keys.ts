// Fails with: The type has forgotten the names
export function defineRecord(names: string[]) {
  return (...values: number[]) =>
    Object.freeze(
      Object.fromEntries(names.map((name, i) => [name, values[i]])),
    );
}
