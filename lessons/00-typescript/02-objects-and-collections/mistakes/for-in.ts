// Fails with: A `for … in` loop gives positions
export function lastItem(items: string[]) {
  return items.at(-1);
}

export function stillNeeded(wanted: string[], bought: string[]): string[] {
  const needed: string[] = [];
  for (const item in wanted) {
    if (!bought.includes(item)) needed.push(item);
  }
  return needed;
}

export function sameItems(a: string[], b: string[]): boolean {
  if (a.length !== b.length) return false;
  for (const [index, item] of a.entries()) {
    if (item !== b[index]) return false;
  }
  return true;
}

console.log(lastItem(['eggs', 'rice']));
console.log(stillNeeded(['eggs', 'rice'], ['eggs']));
console.log(sameItems(['eggs'], ['eggs']));
