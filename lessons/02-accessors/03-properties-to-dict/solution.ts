export function toDict(source: object): Record<string, unknown> {
  const names = new Set(Object.keys(source));
  const seen = new Set<string>();
  let owner: object | null = source;
  while (owner !== null && owner !== Object.prototype) {
    const descriptors = Object.getOwnPropertyDescriptors(owner);
    for (const [name, { get }] of Object.entries(descriptors)) {
      // The nearest definition wins, even if it is not a getter.
      if (get && !seen.has(name)) names.add(name);
      seen.add(name);
    }
    owner = Object.getPrototypeOf(owner);
  }
  // Reading from the source gives each getter the right `this`.
  return Object.fromEntries(
    [...names].map((name) => [name, Reflect.get(source, name)]),
  );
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
