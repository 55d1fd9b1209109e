const shops = [
  { name: 'kiosk', rate: 2 },
  { name: 'market', rate: 1.5 },
];

const quotes: ((count: number) => string)[] = [];
for (const { name, rate } of shops) {
  quotes.push((count) => `${name}: ${Math.floor(count * rate)}`);
}
console.log(quotes[0](3), quotes[1](3));

// Each call of the callback has its own `name`.
const greeters = shops.map(({ name }) => {
  return () => `Welcome to the ${name}`;
});
console.log(greeters[0]());
