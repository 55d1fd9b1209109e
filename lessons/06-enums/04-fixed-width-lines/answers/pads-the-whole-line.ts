// Reads the values through a Map, and pads the line itself up to each column's end.
type Value = string | number;
type Column = { name: string; start: number; default?: Value };

export function lineFormat(
  columns: readonly Column[],
  end: number,
): (values: Record<string, Value | undefined>) => string {
  const ends = [...columns.slice(1).map(({ start }) => start), end];
  return (values) => {
    const given = new Map(Object.entries(values));
    return columns.reduce((line, column, index) => {
      const text = `${given.get(column.name) ?? column.default ?? ''}`;
      const room = ends[index]! - text.length;
      if (room < line.length) throw new RangeError('It does not fit.');
      return line.padEnd(room) + text;
    }, '');
  };
}
