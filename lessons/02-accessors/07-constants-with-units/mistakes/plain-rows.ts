// Fails with: `constant('g') instanceof Constant` should be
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
    constants.set(name, row);
  }
  return (name) => {
    const found = constants.get(name);
    if (!found) throw new RangeError(`Unknown constant: ${name}`);
    return found;
  };
}
