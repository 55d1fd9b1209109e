function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function nameOf(value: unknown): string {
  if (typeof value === 'object' && value !== null) {
    const thing: object = value;
    if ('name' in thing && isText(thing.name)) return thing.name;
  }
  return 'nobody';
}

const anything: any = [1, 2];
console.log(nameOf(null), Array.isArray(anything));
console.log(nameOf({ name: 'Ada' }), nameOf({ name: 5 }));
