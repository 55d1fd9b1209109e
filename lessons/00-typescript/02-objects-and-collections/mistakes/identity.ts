// Fails with: `sameItems(['y', 'x'], ['y', 'x'])` should be
export function lastItem(items: string[]) {
  return items.at(-1);
}

export function stillNeeded(wanted: string[], bought: string[]): string[] {
  return wanted.filter((item) => !bought.includes(item));
}

export function sameItems(a: string[], b: string[]): boolean {
  return a === b;
}
