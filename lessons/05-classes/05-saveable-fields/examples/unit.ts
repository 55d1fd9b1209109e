function unit(symbol: string) {
  return (_: undefined, context: ClassFieldDecoratorContext) => {
    context.metadata[context.name] = symbol;
  };
}

class Trip {
  @unit('km') distance = 12;
}
class Flight extends Trip {
  @unit('ft') altitude = 30_000;
}

const units = Flight[Symbol.metadata];
console.log(units?.altitude, units?.distance);
console.log(Object.getPrototypeOf(units) === Trip[Symbol.metadata]);
