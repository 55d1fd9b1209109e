// Fails with: `stillNeeded(['c', 'b', 'a'], ['z', 'b'])` should be
export function lastItem(items: string[]) {
  return items.at(-1);
}

export function stillNeeded(wanted: string[], bought: string[]): string[] {
  return wanted.filter((item) => !(item in bought));
}

export function sameItems(a: string[], b: string[]): boolean {
  if (a.length !== b.length) return false;
  for (const [index, item] of a.entries()) {
    if (item !== b[index]) return false;
  }
  return true;
}
