export function toDict(source: object): Record<string, unknown> {
  const found = new Map<string, unknown>();
  const seen = new Set<string>();
  let owner: object | null = source;
  while (owner !== null && owner !== Object.prototype) {
    const descriptors = Object.getOwnPropertyDescriptors(owner);
    for (const [name, descriptor] of Object.entries(descriptors)) {
      // The nearest definition wins, even if it is not a getter.
      if (seen.has(name)) continue;
      seen.add(name);
      const isField =
        owner === source && descriptor.enumerable && 'value' in descriptor;
      if (isField || descriptor.get) {
        // Reading from the source gives each getter the right `this`.
        found.set(name, Reflect.get(source, name));
      }
    }
    owner = Object.getPrototypeOf(owner);
  }
  return Object.fromEntries(found);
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
