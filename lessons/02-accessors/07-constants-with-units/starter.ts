type Row = { value: number; units: string; doc: string };

export class Constant {
  constructor(
    readonly value: number,
    readonly units: string,
    readonly doc: string,
  ) {}
}

export function loadConstants(json: string): (name: string) => Constant {
  const rows: Record<string, Row> = JSON.parse(json);
  return (name) => rows[name];
}

const constant = loadConstants(`{
  "R": { "value": 287.102, "units": "J/(kg K)",
         "doc": "Specific gas constant of air" },
  "F": { "value": 96485.33, "units": "C/mol",
         "doc": "Faraday constant" }
}`);
console.log(+constant('R') * 2);
console.log(`${constant('F').doc}: ${constant('F')}`);
