// Fails with: `formatScore(NaN)` should throw
export function isPercent(n: number): boolean {
  return 0 <= n && n <= 100;
}

export function formatScore(score: number): string {
  if (score < 0 || score > 100) throw new RangeError('Not a percentage');
  return `${score}%`;
}

export function headcount(
  names: string[],
  room: string = 'the hall',
): string {
  if (names.length === 0) return `Nobody in ${room}`;
  return `${names.length} in ${room}`;
}
