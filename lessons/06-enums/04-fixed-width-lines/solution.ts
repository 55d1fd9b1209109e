type Value = string | number;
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
  const fields = columns.map((column, i) => ({
    ...column,
    width: (columns[i + 1]?.start ?? end) - column.start,
  }));
  return (values) =>
    fields
      .map(({ name, width, default: fallback }) => {
        const text = String(values[name] ?? fallback ?? '');
        if (text.length > width) {
          throw new RangeError(
            `${name}: '${text}' is wider than ${width} characters`,
          );
        }
        return text.padStart(width);
      })
      .join('');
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
