const names = ['dave', 'mike'];
const one = names.find((name) => name === 'zoe');
const all = names.filter((name) => name === 'zoe');

console.log(one, all ? 'somebody' : 'nobody');
