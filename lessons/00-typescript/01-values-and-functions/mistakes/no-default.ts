// Fails with: `headcount(['Ada'])` should be
export function isPercent(n: number): boolean {
  return 0 <= n && n <= 100;
}

export function formatScore(score: number): string {
  if (!isPercent(score)) throw new RangeError('Not a percentage');
  return `${score}%`;
}

export function headcount(names: string[], room: string): string {
  if (names.length === 0) return `Nobody in ${room}`;
  return `${names.length} in ${room}`;
}
