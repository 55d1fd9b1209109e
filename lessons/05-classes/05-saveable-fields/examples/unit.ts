function unit(label: string) {
  return (_: undefined, context: ClassFieldDecoratorContext) => {
    console.log('decorating', context.name);
    context.metadata[context.name] = label;
  };
}

class Trip {
  @unit('km') distance = 12;
}
class Flight extends Trip {
  @unit('ft') altitude = 30000;
}

const units = Flight[Symbol.metadata];
console.log(units?.altitude, units?.distance);
console.log(Object.getPrototypeOf(units) === Trip[Symbol.metadata]);
