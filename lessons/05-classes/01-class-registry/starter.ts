type Class = new (...args: never[]) => object;

export class Registry<T extends Record<string, Class>> {
  #classes: Record<string, Class>;

  constructor(classes: T) {
    this.#classes = classes;
  }

  register<K extends string, C extends Class>(key: K, value: C) {
    this.#classes[key] = value;
    return this as Registry<T & Record<K, C>>;
  }

  create(key: string, ...args: unknown[]): object {
    return new this.#classes[key]();
  }
}

class A {}
class B {
  constructor(public size: number) {}
}

const registry = new Registry({ a: A }).register('b', B);
console.log(registry.create('a'), registry.create('b', 3));

// Keys from outside the program escape the type checker.
for (const key of ['z', 'constructor']) {
  try {
    console.log(key, registry.create(key as 'a'));
  } catch (error) {
    console.log(key, String(error));
  }
}
