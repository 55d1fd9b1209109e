const spell = (...keys: string[]): string =>
  keys.map((key) => key[0].toUpperCase() + key.slice(1)).join('');

console.log(spell('user', 'id'), spell('userId'));
