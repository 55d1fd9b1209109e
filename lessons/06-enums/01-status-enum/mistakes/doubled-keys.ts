// Fails with: also stores a reverse entry
export enum Status {
  NEW,
  ACTIVE,
  INACTIVE,
  REPORTED,
  DELETED,
}

export function statusNames(): string[] {
  return Object.keys(Status);
}
