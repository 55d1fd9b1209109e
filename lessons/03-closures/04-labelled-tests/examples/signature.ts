type Lamp = { watts: number };
type Command = { (this: Lamp): number; label: string };

const measure = function (this: Lamp): number {
  return this.watts;
};
const command: Command = Object.assign(measure, { label: 'Power' });
console.log(command.label, command.call({ watts: 40 }));

try {
  // @ts-expect-error: this call supplies no Lamp.
  command();
} catch {
  console.log('With no object, `this` is undefined and the call throws.');
}
