const people = [
  { name: 'dave', number: 123 },
  { name: 'mike', number: 345 },
  { name: 'dave', number: 678 },
];

console.log(people.find((person) => person.number === 345));
console.log(people.filter((person) => person.name === 'dave'));
