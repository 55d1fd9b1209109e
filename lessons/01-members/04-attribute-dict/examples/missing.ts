const stock: Record<string, number | undefined> = { apples: 3 };

// @ts-expect-error: stock.pears may be undefined
console.log(stock.pears + 1);

console.log((stock.pears ?? 0) + 1);
