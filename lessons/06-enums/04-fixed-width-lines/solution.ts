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
      const given = Object.hasOwn(values, name) ? values[name] : undefined;
      const text = String(given ?? column.default ?? '');
      if (text.length > width) {
        throw new RangeError(`${name} is wider than ${width}: ${text}`);
      }
      line += text.padStart(width);
    }
    return line;
  };
}

const format = lineFormat(
  [
    { name: 'Mode', start: 0 },
    { name: 'Level', start: 8, default: 0 },
    { name: 'Method', start: 10 },
  ],
  20,
);
console.log(`[${format({ Mode: 'DESIGN', Level: 3, Method: 1 })}]`);
console.log(`[${format({ Mode: 'TEST' })}]`);
