const rows: Record<string, number> = JSON.parse('{ "tea": 3 }');
console.log(rows['tee'], 'toString' in rows);

const prices = new Map<string, number>();
for (const [name, amount] of Object.entries(rows)) {
  prices.set(name, amount);
}

function priceOf(name: string): number {
  const found = prices.get(name);
  if (found === undefined) throw new RangeError(`No price for ${name}`);
  return found;
}

for (const name of ['tea', 'tee', 'toString']) {
  try {
    console.log(priceOf(name));
  } catch (error) {
    console.log(String(error));
  }
}
