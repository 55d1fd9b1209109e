function firstLongWord(words: string[]): string | undefined {
  const matches = words.filter((word) => word.length > 5);
  return matches[0];
}

// The checker would refuse word.length without the ?. here.
const word = firstLongWord(['cat', 'dog']);
console.log(word?.length ?? 'no long word');
