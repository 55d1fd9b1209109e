export function toDict(source: object): Record<string, unknown> {
  // Step 1: replace the spread with a loop over the descriptors.
  // Step 2: repeat that loop for each prototype, keeping only getters.
  // Step 3: stop at Object.prototype or null.
  // Going further: skip a name that you have already met.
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
