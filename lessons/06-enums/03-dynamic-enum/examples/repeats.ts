const countries = [
  { name: 'Austria', code: 'AT' },
  { name: 'Atlantis', code: 'AT' },
];

const byCode = new Map<string, { name: string }>();
for (const country of countries) {
  if (byCode.has(country.code)) console.log('Repeated:', country.code);
  byCode.set(country.code, country);
}

console.log(byCode.get('AT')?.name, byCode.get('constructor'));
console.log(byCode.get('AT') === countries[1]);
