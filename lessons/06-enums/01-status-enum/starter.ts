export enum Status {
  NEW,
  ACTIVE,
  INACTIVE,
  REPORTED,
  DELETED,
}
type StatusName = keyof typeof Status;

export function statusNames(): StatusName[] {
  return Object.keys(Status) as StatusName[];
}

export function statusName(code: number): StatusName | undefined {
  return Status[code] as StatusName | undefined;
}

export function parseStatus(text: string): Status | undefined {
  return Status[text.toUpperCase() as StatusName] || undefined;
}

export function makeEnum(names: string): Record<string, number> {
  return {};
}

console.log(statusNames().join(' '));
console.log(statusName(3), parseStatus('Active'));
console.log(parseStatus('new'), parseStatus('1'));
console.log(makeEnum('LOW MEDIUM HIGH'));
