// Fails with: a column named `constructor`
type Value = string | number;
// An object that may hold a value under each of the names.
type Values<Name extends string> = Partial<Record<Name, Value>>;

interface Column<Name extends string> {
  name: Name;
  start: number;
  default?: Value;
}

export function lineFormat<Name extends string>(
  columns: readonly Column<Name>[],
  end: number,
): (values: Values<Name>) => string {
  return (values) => {
    let line = '';
    for (const [index, column] of columns.entries()) {
      const { name, start } = column;
      const width = (columns[index + 1]?.start ?? end) - start;
      const given = values[name];
      const text = String(given ?? column.default ?? '');
      if (text.length > width) {
        throw new RangeError(`${name} is wider than ${width}: ${text}`);
      }
      line += text.padStart(width);
    }
    return line;
  };
}
