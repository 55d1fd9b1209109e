class A {}
const classes: Record<string, new () => object> = { a: A };

const keys = ['a', 'z', 'constructor'];
const known = keys.filter((key) => classes[key] !== undefined);
console.log(known.join(' '));
