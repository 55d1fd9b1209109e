export function toDict(source: object): Record<string, unknown> {
  return { ...source };
}

class Reading {
  get value(): number {
    return 1.0;
  }
}

class Scaled extends Reading {
  get percent(): number {
    return this.value * 100;
  }
}

console.log(toDict(new Reading()));
console.log(toDict(new Scaled()));
