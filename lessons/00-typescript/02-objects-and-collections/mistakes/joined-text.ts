// Fails with: `sameItems(["a, b","c"], ["a","b, c"])` should be
export function lastItem(items: string[]) {
  return items.at(-1);
}

export function stillNeeded(wanted: string[], bought: string[]): string[] {
  return wanted.filter((item) => !bought.includes(item));
}

export function sameItems(a: string[], b: string[]): boolean {
  if (a.length !== b.length) return false;
  return a.join(', ') === b.join(', ');
}

console.log(lastItem(['eggs', 'rice']));
console.log(stillNeeded(['eggs', 'rice'], ['eggs']));
console.log(sameItems(['eggs'], ['eggs']));
