// Fails with: NEW is 0
const codes = new Map(
  Object.entries({
    NEW: 0,
    ACTIVE: 1,
    INACTIVE: 2,
    REPORTED: 3,
    DELETED: 4,
  }),
);

export function parseStatus(text: string): number | undefined {
  return codes.get(text.toUpperCase()) || undefined;
}
