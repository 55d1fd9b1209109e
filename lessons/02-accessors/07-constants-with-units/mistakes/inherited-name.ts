// Fails with: `constant('toString')` should throw `RangeError`
export function loadConstants(json: string): (name: string) => unknown {
  const rows: Record<string, unknown> = JSON.parse(json);
  return (name) => {
    if (!(name in rows)) throw new RangeError(name);
    return rows[name];
  };
}
