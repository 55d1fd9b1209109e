export function lastItem(items: string[]) {
  // Step 1: brackets do not count from the end.
  return items[-1];
}

export function stillNeeded(wanted: string[], bought: string[]): string[] {
  // Step 2: ask about the values in bought, and not its keys.
  return wanted.filter((item) => !(item in bought));
}

export function sameItems(a: string[], b: string[]): boolean {
  // Step 3: compare what the arrays hold.
  return a === b;
}

console.log(lastItem(['eggs', 'rice']));
console.log(stillNeeded(['eggs', 'rice'], ['eggs']));
console.log(sameItems(['eggs'], ['eggs']));
