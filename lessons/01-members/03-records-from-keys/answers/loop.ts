// Fills the record in a loop, and writes its type as a mapped type.
type Row<Names extends readonly string[]> = {
  readonly [Name in Names[number]]: number;
};

export function defineRecord<const Names extends readonly string[]>(
  names: Names,
): (...values: number[]) => Row<Names> {
  return (...values) => {
    if (values.length < names.length) throw new TypeError('Too few');
    if (values.length > names.length) throw new TypeError('Too many');
    const record: Record<string, number> = Object.create(null);
    for (const [i, name] of names.entries()) record[name] = values[i];
    return Object.freeze(record) as Row<Names>;
  };
}
