const UNITS = Symbol('units');
type Units = Map<string | symbol, string>;

function unit(label: string) {
  return (_: undefined, context: ClassFieldDecoratorContext) => {
    const earlier = context.metadata[UNITS] as Units | undefined;
    const units = new Map(earlier);
    units.set(context.name, label);
    context.metadata[UNITS] = units;
  };
}

class Trip {
  @unit('km') distance = 12;
}
class Flight extends Trip {
  @unit('ft') altitude = 30000;
}

console.log(Trip[Symbol.metadata]?.[UNITS]);
console.log(new Flight().constructor[Symbol.metadata]?.[UNITS]);
