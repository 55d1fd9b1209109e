// Converts with Symbol.toPrimitive, makes each constant on demand, and has no pickConstants.
type Row = { value: number; units: string; doc: string };

export class Constant {
  constructor(
    readonly value: number,
    readonly units: string,
    readonly doc: string,
  ) {}

  [Symbol.toPrimitive](hint: string): number | string {
    return hint === 'string' ? `${this.value} ${this.units}` : this.value;
  }
}

export function loadConstants(json: string): (name: string) => Constant {
  const rows: Record<string, Row> = JSON.parse(json);
  return (name) => {
    if (!Object.hasOwn(rows, name)) throw new RangeError(name);
    const { value, units, doc } = rows[name];
    return new Constant(value, units, doc);
  };
}
