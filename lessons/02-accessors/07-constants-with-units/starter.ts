type Row = { value: number; units: string; doc: string };

export class Constant {
  constructor(
    readonly value: number,
    readonly units: string,
    readonly doc: string,
  ) {}

  // Step 1: add a method that gives the value.

  // Step 2: add a method that gives the text.
}

// The result is a function, which takes a name and gives a Constant.
export function loadConstants(json: string): (name: string) => Constant {
  const rows: Record<string, Row> = JSON.parse(json);
  // Step 3: make a real Constant from each row.
  // Step 4: throw for a name that is not in the JSON.
  return (name) => rows[name];
}

export function pickConstants<K extends string>(
  json: string,
  names: readonly K[],
): Record<K, Constant> {
  // Going further: look up each name, and return them in one object.
  return JSON.parse(json);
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
