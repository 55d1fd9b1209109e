// Uses a class for the members, searches the array, and counts distinct keys with a Set.
type Row = readonly [string, number, string, number?, boolean?];

class Member {
  constructor(
    readonly name: string,
    readonly value: number,
    readonly label: string,
    readonly heartbeat = 60,
    readonly required = false,
  ) {
    Object.freeze(this);
  }
}

class Enum {
  constructor(readonly members: readonly Member[]) {}

  byName(name: string): Member | undefined {
    return this.members.find((member) => member.name === name);
  }

  byValue(value: number): Member | undefined {
    return this.members.find((member) => member.value === value);
  }
}

export function makeEnum(rows: readonly Row[]): Enum {
  for (const column of [0, 1]) {
    if (new Set(rows.map((row) => row[column])).size < rows.length) {
      throw new RangeError('The rows are not unique.');
    }
  }
  return new Enum(Object.freeze(rows.map((row) => new Member(...row))));
}
