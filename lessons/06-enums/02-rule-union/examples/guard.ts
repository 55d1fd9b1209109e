class Units {
  static readonly METRE = 'm';
  static readonly FOOT = 'ft';
  static title = 'Lengths';
}
type Unit = 'm' | 'ft';

function isUnit(value: unknown): value is Unit {
  return Object.entries(Units).some(
    ([name, held]) => name === name.toUpperCase() && held === value,
  );
}

const inputs: unknown[] = ['ft', 'FOOT', 'Lengths'];
for (const input of inputs) {
  if (isUnit(input)) {
    const unit: Unit = input; // No cast is needed here.
    console.log(unit, 'is a unit');
  } else {
    console.log(input, 'is not');
  }
}
