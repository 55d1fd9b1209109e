const numbers = new Map([
  ['dave', 123],
  ['mike', 345],
  ['dave', 678],
]);
console.log(numbers.size, numbers.get('dave'));
