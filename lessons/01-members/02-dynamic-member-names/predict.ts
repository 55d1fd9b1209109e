let key = 'bar';
const box = { key: 1, [key]: 2 };
key = 'baz';

console.log(Object.keys(box).join(' '));
