// Fails with: `[+h, h.units, h.doc]` should be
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

// The result is a function, which takes a name and gives a Constant.
export function loadConstants(json: string): (name: string) => Constant {
  const rows: Record<string, Row> = JSON.parse(json);
  return (name) => {
    if (!Object.hasOwn(rows, name)) throw new RangeError(name);
    const row = rows[name];
    return new Constant(
      ...(Object.values(row) as [number, string, string]),
    );
  };
}
