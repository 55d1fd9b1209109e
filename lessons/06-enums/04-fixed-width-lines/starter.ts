type Value = string | number;
type Values<Name extends string> = Partial<Record<Name, Value>>;

interface Column<Name extends string> {
  name: Name;
  start: number;
  default?: Value;
}

export function lineFormat(
  columns: readonly Column<string>[],
  end: number,
): (values: Values<string>) => string {
  return (values) =>
    columns
      .map(({ name, start }) => String(values[name]).padStart(start))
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
