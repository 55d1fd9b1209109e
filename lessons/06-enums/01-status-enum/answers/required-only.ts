// Does only the numbered steps, and fills a plain object in a loop.
export const Status = {
  NEW: 0,
  ACTIVE: 1,
  INACTIVE: 2,
  REPORTED: 3,
  DELETED: 4,
} as const;
type StatusName = keyof typeof Status;
export type Status = (typeof Status)[StatusName];

export function statusNames(): StatusName[] {
  return Object.keys(Status) as StatusName[];
}

export function statusName(code: number): StatusName | undefined {
  return statusNames().find((name) => Status[name] === code);
}

export function parseStatus(text: string): Status | undefined {
  const wanted = text.toUpperCase();
  const name = statusNames().find((known) => known === wanted);
  return name === undefined ? undefined : Status[name];
}

export function makeEnum(names: string): Record<string, number> {
  const made: Record<string, number> = {};
  let i = 0;
  for (const w of names.split(/\s+/)) if (w) made[w] = i++;
  return made;
}
