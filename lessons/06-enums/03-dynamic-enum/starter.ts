// Name, value and label, then an optional heartbeat and required flag.
type Row = readonly [string, number, string, number?, boolean?];

function toMember(row: Row): Member {
  // Step 1: keep a heartbeat of 0.
  const [name, value, label, heartbeat, required = false] = row;
  return { name, value, label, heartbeat: heartbeat || 60, required };
}

export function makeEnum(rows: readonly Row[]): Enum {
  // Step 2: make each member once, and look up those same objects.
  // Step 3: throw if a name or a value is repeated.
  // Step 4: freeze each member, and the array.
  return {
    members: rows.map(toMember),
    byName: (name) => rows.map(toMember).find((m) => m.name === name),
    byValue: (value) => rows.map(toMember)[value],
  };
}

// Step 4: make these fields readonly, and the type of `members` below.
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

const Process = makeEnum([
  ['PROCESS_0', 0, 'value', 123, false],
  ['PROCESS_1', 1, 'anothervalue', 456, true],
]);
console.log(Process.byValue(1));
console.log('same', Process.byValue(1) === Process.byName('PROCESS_1'));
