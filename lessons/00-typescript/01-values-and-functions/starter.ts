export function isPercent(n: number): boolean {
  // Step 1: comparisons do not chain, so write two of them.
  return 0 <= n <= 100;
}

export function formatScore(score: number): string {
  // Step 2: refuse a bad score, and put a good one into the text.
  return '{score}%';
}

// Step 3: give room a default, and mend the test for an empty array.
export function headcount(names: string[], room: string): string {
  if (!names) return `Nobody in ${room}`;
  return `${names.length} in ${room}`;
}

console.log(isPercent(50), isPercent(250));
try {
  console.log(formatScore(90));
} catch (error) {
  console.log('Refused:', String(error));
}
console.log(headcount([], 'the lab'));
