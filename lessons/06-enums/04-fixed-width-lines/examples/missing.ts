const scores: Record<string, number> = { ana: 0 };

for (const name of ['ana', 'ben', 'constructor']) {
  const own = Object.hasOwn(scores, name) ? scores[name] : undefined;
  console.log(name, 'short form:', scores[name] ?? 'none');
  console.log(name, 'with hasOwn:', own ?? 'none');
}
