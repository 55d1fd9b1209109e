// Keeps the enum, tells its entries apart by type, and fills an object that has no prototype.
export enum Status {
  NEW,
  ACTIVE,
  INACTIVE,
  REPORTED,
  DELETED,
}
type StatusName = keyof typeof Status;

export function statusNames(): StatusName[] {
  const names = Object.values(Status).filter(
    (held) => typeof held === 'string',
  );
  return names as StatusName[];
}

export function statusName(code: number): StatusName | undefined {
  return Status[code] as StatusName | undefined;
}

export function parseStatus(text: string): Status | undefined {
  const held = Status[text.toUpperCase() as StatusName];
  return typeof held === 'number' ? held : undefined;
}

export function makeEnum(names: string): Record<string, number> {
  const made: Record<string, number> = Object.create(null);
  let position = 0;
  for (const word of names.split(/\s/)) {
    if (word !== '') made[word] = position++;
  }
  return made;
}
