const counts: Record<string, number> = Object.create(null);
for (const word of ['cat', 'valueOf', '__proto__']) {
  counts[word] = (counts[word] ?? 0) + 1;
}

console.log(Object.entries(counts));
console.log(Object.hasOwn(counts, 'cat'), Object.hasOwn(counts, 'dog'));
