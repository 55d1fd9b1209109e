const prices = [4, 12, 30];

for (const [index, price] of prices.slice(0, 2).entries()) {
  console.log(index, price);
}

for (let i = 0; i < 10; i++) {
  if (i === 0) continue;
  if (i === 2) break;
  console.log('round', i);
}

const high = prices.filter((price) => price > 10);
console.log(high.map((price) => price * 2));
