export function total(price: number, count: number = 1): number {
  return price * count;
}

function show(item: string, cost: number): void {
  console.log(`${item.toUpperCase()} costs ${cost}`);
}

const price = 3;
let count = 1;
count += 1; // One more cup. You can also write count++.
show('tea', total(price, count));
