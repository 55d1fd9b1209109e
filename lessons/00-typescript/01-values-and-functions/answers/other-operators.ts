// It joins text with +, and uses the length itself as the test.
export function isPercent(n: number): boolean {
  return 0 <= n && n <= 100;
}

export function formatScore(score: number): string {
  if (!isPercent(score)) throw new RangeError('Not a percentage');
  return String(score) + '%';
}

export function headcount(
  names: string[],
  room: string = 'the hall',
): string {
  return `${names.length || 'Nobody'} in ${room}`;
}
