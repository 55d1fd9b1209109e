enum Power {
  OFF,
  ON,
}
console.log(Power);

const typed: string = '1';
console.log(Power[typed as keyof typeof Power]);

const stored: number = 99;
const power: Power = stored; // No complaint.
console.log(power, Power[power]);
