// It uses the length, a Set and a counting loop.
export function lastItem(items: string[]) {
  return items[items.length - 1];
}

export function stillNeeded(wanted: string[], bought: string[]): string[] {
  return wanted.filter((item) => !new Set(bought).has(item));
}

export function sameItems(a: string[], b: string[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (a[i] !== b[i]) return false;
  }
  return true;
}
