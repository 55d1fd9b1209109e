const rows = JSON.parse(`{
  "R": { "value": 287.102, "units": "J/(kg K)" },
  "F": { "value": 96485.33, "units": "C/mol" }
}`);

// A short stand-in for the look-up that you will write.
function constant(name: string) {
  if (!Object.hasOwn(rows, name)) throw new RangeError(name);
  const row: { value: number; units: string } = rows[name];
  return { units: row.units, valueOf: () => row.value };
}

const c = { R: constant('R'), F: constant('F') };
console.log(c.R.units, +c.R * 2);
// @ts-expect-error: there is no constant G.
console.log(c.G);
