const seen = new Set<string>();
for (const name of ['size', 'colour', 'size']) {
  if (seen.has(name)) continue;
  seen.add(name);
  console.log(name);
}
