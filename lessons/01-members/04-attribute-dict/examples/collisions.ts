const counts: Record<string, number> = {};
for (const word of ['cat', 'valueOf', '__proto__']) {
  counts[word] = (counts[word] ?? 0) + 1;
}
console.log(counts);
