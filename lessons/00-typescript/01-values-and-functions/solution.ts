export function isPercent(n: number): boolean {
  return 0 <= n && n <= 100;
}

export function formatScore(score: number): string {
  if (!isPercent(score)) throw new RangeError('Not a percentage');
  return `${score}%`;
}

export function headcount(
  names: string[],
  room: string = 'the hall',
): string {
  if (names.length === 0) return `Nobody in ${room}`;
  return `${names.length} in ${room}`;
}

console.log(isPercent(50), isPercent(250));
try {
  console.log(formatScore(90));
} catch (error) {
  console.log('Refused:', String(error));
}
console.log(headcount([], 'the lab'));
