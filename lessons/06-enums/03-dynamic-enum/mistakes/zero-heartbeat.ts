// Fails with: A heartbeat of 0 became 60
type Row = readonly [string, number, string, number?, boolean?];

export function makeEnum(rows: Row[]): object {
  const members = rows.map(
    ([name, value, label, heartbeat, required = false]) => ({
      name,
      value,
      label,
      heartbeat: heartbeat || 60,
      required,
    }),
  );
  return { members };
}
