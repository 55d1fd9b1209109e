function lengthsOf<K extends string>(words: K[]): Record<K, number> {
  const pairs = words.map((word) => [word, word.length]);
  return Object.fromEntries(pairs);
}

const lengths = lengthsOf(['tea', 'coffee']);
console.log(lengths.tea, lengths.coffee);
