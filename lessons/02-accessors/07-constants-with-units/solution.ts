type Row = { value: number; units: string; doc: string };

export class Constant {
  constructor(
    readonly value: number,
    readonly units: string,
    readonly doc: string,
  ) {}

  valueOf(): number {
    return this.value;
  }

  toString(): string {
    return `${this.value} ${this.units}`;
  }
}

export function loadConstants(json: string): (name: string) => Constant {
  const rows: Record<string, Row> = JSON.parse(json);
  const constants = new Map<string, Constant>();
  for (const [name, row] of Object.entries(rows)) {
    constants.set(name, new Constant(row.value, row.units, row.doc));
  }
  return (name) => {
    const found = constants.get(name);
    if (!found) throw new RangeError(`Unknown constant: ${name}`);
    return found;
  };
}

export function pickConstants<K extends string>(
  json: string,
  names: readonly K[],
): Record<K, Constant> {
  const constant = loadConstants(json);
  const pairs = names.map((name) => [name, constant(name)]);
  return Object.fromEntries(pairs);
}

const json = `{
  "R": { "value": 287.102, "units": "J/(kg K)",
         "doc": "Specific gas constant of air" },
  "F": { "value": 96485.33, "units": "C/mol",
         "doc": "Faraday constant" }
}`;
const constant = loadConstants(json);
console.log(+constant('R') * 2);
console.log(`${constant('F').doc}: ${constant('F')}`);

const c = pickConstants(json, ['R', 'F']);
console.log(c.R.units);
