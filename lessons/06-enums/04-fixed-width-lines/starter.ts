type Value = string | number;
// An object that may hold a value under each of the names.
type Values<Name extends string> = Partial<Record<Name, Value>>;

interface Column<Name extends string> {
  name: Name;
  start: number;
  default?: Value;
}

// Going further: use a type parameter for the names, in place of `string`.
export function lineFormat(
  columns: readonly Column<string>[],
  end: number,
): (values: Values<string>) => string {
  // The result is a function, which turns one set of values into a line.
  return (values) => {
    let line = '';
    for (const column of columns) {
      // Step 1: work out the real width of this column.
      const width = column.start;
      // Step 2: use the default, or a blank, when the value is missing.
      const text = String(values[column.name]);
      // Step 3: throw a RangeError if the text does not fit.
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
