export function findAll<T>(items: T[], criteria: Partial<T>): T[] {
  // Object.keys gives plain strings, so say whose keys they are.
  const keys = Object.keys(criteria) as (keyof T)[];
  // Step 1: Keep an item only if all the criteria match.
  return items.filter((item) =>
    keys.some((key) => item[key] === criteria[key]),
  );
}

// Step 2: Say in the return type that there may be no match.
export function findOne<T>(items: T[], criteria: Partial<T>): T {
  return findAll(items, criteria)[0];
}

// `key` names a field of the items, and T[K] is that field's type.
export function indexBy<T, K extends keyof T>(
  items: T[],
  key: K,
): Map<T[K], T> {
  const index = new Map<T[K], T>();
  // Step 3: Add each item, and throw if its value is already there.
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
