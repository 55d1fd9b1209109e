// Fails with: were replaced by defaults
type Column = { name: string; start: number; default?: unknown };

export function lineFormat(columns: Column[], end: number): unknown {
  return (values: Record<string, unknown>) =>
    columns
      .map((column, i) => {
        const width = (columns[i + 1]?.start ?? end) - column.start;
        const value = values[column.name] || column.default || '';
        return String(value).padStart(width);
      })
      .join('');
}
