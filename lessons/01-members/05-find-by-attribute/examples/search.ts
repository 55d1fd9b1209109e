// #region search
type Person = { name: string; number: number };
const people: Person[] = [
  { name: 'dave', number: 123 },
  { name: 'mike', number: 345 },
  { name: 'dave', number: 678 },
];

console.log(people.find((p) => p.number === 345));
console.log(people.filter((p) => p.name === 'dave').length);
// #endregion

// #region partial
const daves: Partial<Person> = { name: 'dave' };
// @ts-expect-error: no such field
const typo: Partial<Person> = { nmae: 'dave' };
// @ts-expect-error: a number is not a string
const quoted: Partial<Person> = { number: '345' };
// #endregion
