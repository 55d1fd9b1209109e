const drinks = ['tea', 'milk'];
const copy = ['tea', 'milk'];

console.log(drinks.includes('tea'), 'tea' in { tea: 3 });
console.log(drinks.at(-1));
console.log(drinks.length === copy.length, drinks[0] === copy[0]);
