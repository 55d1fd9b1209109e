// Fails with: the look-up went backwards
export enum Status {
  NEW,
  ACTIVE,
  INACTIVE,
  REPORTED,
  DELETED,
}

export function parseStatus(text: string): Status | undefined {
  return Status[text.toUpperCase() as keyof typeof Status];
}
