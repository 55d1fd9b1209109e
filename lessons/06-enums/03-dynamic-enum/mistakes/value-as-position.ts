// Fails with: `byValue(20)`
type Row = readonly [string, number, string, number?, boolean?];

interface Member {
  readonly name: string;
  readonly value: number;
  readonly label: string;
  readonly heartbeat: number;
  readonly required: boolean;
}

interface Enum {
  readonly members: readonly Member[];
  byName(name: string): Member | undefined;
  byValue(value: number): Member | undefined;
}

function toMember(row: Row): Member {
  const [name, value, label, heartbeat = 60, required = false] = row;
  return Object.freeze({ name, value, label, heartbeat, required });
}

export function makeEnum(rows: readonly Row[]): Enum {
  const members = Object.freeze(rows.map(toMember));
  const names = new Map<string, Member>();
  const values = new Map<number, Member>();
  for (const member of members) {
    const { name, value } = member;
    if (names.has(name)) throw new Error(`Repeated name: ${name}`);
    if (values.has(value)) throw new Error(`Repeated value: ${value}`);
    names.set(name, member);
    values.set(value, member);
  }
  return {
    members,
    byName: (name) => names.get(name),
    byValue: (value) => members[value],
  };
}
