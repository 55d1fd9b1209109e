export enum Status {
  NEW,
  ACTIVE,
  INACTIVE,
  REPORTED,
  DELETED,
}
// The union of the names: 'NEW' | 'ACTIVE' | and so on.
type StatusName = keyof typeof Status;

export function statusNames(): StatusName[] {
  // Step 1: return only the five names.
  return Object.keys(Status) as StatusName[];
}

export function statusName(code: number): StatusName | undefined {
  return Status[code] as StatusName | undefined;
}

export function parseStatus(text: string): Status | undefined {
  // Step 2: accept 'new', and refuse '1'.
  return Status[text.toUpperCase() as StatusName] || undefined;
}

export function makeEnum(names: string): Record<string, number> {
  // Step 3: map each word to its position.
  // Going further: store even the word '__proto__'.
  return {};
}

console.log(statusNames().join(' '));
console.log(statusName(3), parseStatus('Active'));
console.log(parseStatus('new'), parseStatus('1'));
console.log(makeEnum('LOW MEDIUM HIGH'));
