// Fails with: made the line too long
type Column = { name: string; start: number; default?: unknown };

export function lineFormat(columns: Column[], end: number): unknown {
  return (values: Record<string, unknown>) =>
    columns
      .map((column, i) => {
        const width = (columns[i + 1]?.start ?? end) - column.start;
        return String(values[column.name] ?? '').padStart(width);
      })
      .join('');
}
