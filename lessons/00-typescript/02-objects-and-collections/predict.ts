const drinks = ['tea', 'milk'];
const copy = ['tea', 'milk'];

console.log('tea' in drinks, drinks[-1] === 'milk', drinks === copy);
