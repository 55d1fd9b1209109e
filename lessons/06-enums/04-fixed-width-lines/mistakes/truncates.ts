// Fails with: should throw a `RangeError`, but it returned
type Column = { name: string; start: number; default?: unknown };

export function lineFormat(columns: Column[], end: number): unknown {
  return (values: Record<string, unknown>) =>
    columns
      .map((column, i) => {
        const width = (columns[i + 1]?.start ?? end) - column.start;
        const text = String(values[column.name] ?? '');
        return text.slice(0, width).padStart(width);
      })
      .join('');
}
