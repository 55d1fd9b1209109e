// Fails with: Brackets do not reach the entries
export function findAll<T>(items: T[], criteria: Partial<T>): T[] {
  // Object.keys gives plain strings, so say whose keys they are.
  const keys = Object.keys(criteria) as (keyof T)[];
  return items.filter((item) =>
    keys.every((key) => item[key] === criteria[key]),
  );
}

export function findOne<T>(
  items: T[],
  criteria: Partial<T>,
): T | undefined {
  return findAll(items, criteria)[0];
}

// `key` names a field of the items, and T[K] is that field's type.
export function indexBy<T, K extends keyof T>(
  items: T[],
  key: K,
): Map<T[K], T> {
  const index = new Map<T[K], T>();
  for (const item of items) {
    if (index.has(item[key])) throw new Error('duplicate');
    index[item[key]] = item;
  }
  return index;
}

const people = [
  { name: 'dave', number: 123 },
  { name: 'mike', number: 345 },
  { name: 'dave', number: 678 },
];
console.log('both:', findAll(people, { name: 'dave', number: 678 }));
console.log('zoe:', findOne(people, { name: 'zoe' }));
console.log('345:', indexBy(people, 'number').get(345));
