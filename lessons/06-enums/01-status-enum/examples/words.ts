const text = ' tea  coffee';
console.log(text.split(' '));

const words = text.match(/\S+/g) ?? [];
console.log(words);

const pairs = words.map((word) => [word, word.length]);
console.log(Object.fromEntries(pairs));
