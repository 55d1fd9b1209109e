function zeroes<const Names extends readonly string[]>(
  names: Names,
): Record<Names[number], number> {
  const pairs = names.map((name) => [name, 0]);
  return Object.fromEntries(pairs) as Record<Names[number], number>;
}

const margin = zeroes(['top', 'left']);
console.log(margin.top);

// @ts-expect-error: now the misspelling is caught
console.log(margin.lfet);
