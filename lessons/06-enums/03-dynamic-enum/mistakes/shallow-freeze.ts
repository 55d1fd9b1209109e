// Fails with: goes only one level deep
type Row = readonly [string, number, string, number?, boolean?];

export function makeEnum(rows: Row[]): object {
  const members = rows.map(
    ([name, value, label, heartbeat = 60, required = false]) => ({
      name,
      value,
      label,
      heartbeat,
      required,
    }),
  );
  return { members: Object.freeze(members) };
}
