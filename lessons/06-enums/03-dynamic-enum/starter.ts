type Row = readonly [string, number, string, number?, boolean?];

interface Member {
  name: string;
  value: number;
  label: string;
  heartbeat: number;
  required: boolean;
}

interface Enum {
  members: Member[];
  byName(name: string): Member | undefined;
  byValue(value: number): Member | undefined;
}

function toMember(row: Row): Member {
  const [name, value, label, heartbeat, required = false] = row;
  return { name, value, label, heartbeat: heartbeat || 60, required };
}

export function makeEnum(rows: readonly Row[]): Enum {
  return {
    members: rows.map(toMember),
    byName: (name) => rows.map(toMember).find((m) => m.name === name),
    byValue: (value) => toMember(rows[value]),
  };
}

const Process = makeEnum([
  ['PROCESS_0', 0, 'value', 123, false],
  ['PROCESS_1', 1, 'anothervalue', 456, true],
]);
console.log(Process.byValue(1));
console.log('same', Process.byValue(1) === Process.byName('PROCESS_1'));
