// Fails with: `stillNeeded(['a', 'a'], ['a'])` should be
export function lastItem(items: string[]) {
  return items.at(-1);
}

export function stillNeeded(wanted: string[], bought: string[]): string[] {
  const needed = [...wanted];
  for (const item of bought) {
    if (needed.includes(item)) needed.splice(needed.indexOf(item), 1);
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
