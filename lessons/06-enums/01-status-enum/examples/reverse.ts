enum Power {
  OFF,
  ON,
}
console.log(Power);
console.log(Power.ON, Power[1]);

// The cast promises that the text is a name, but nothing checks it.
const typed: string = '1';
console.log('looked up:', Power[typed as keyof typeof Power]);

console.log('with ||:', Power.OFF || 'missing');

const stored: number = 99;
const power: Power = stored; // The checker accepts any `number`.
console.log(power, Power[power]);
