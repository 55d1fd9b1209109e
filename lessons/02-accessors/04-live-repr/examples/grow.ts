function numbered<T extends object>(item: T): T & { id: number } {
  return Object.assign(item, { id: 7 });
}

const before = { name: 'pump' };
const after = numbered(before);
after.id.toFixed();
// @ts-expect-error: the same object, but the old type
before.id.toFixed();
