type Class = new (...args: never[]) => object;

export class Registry<T extends Record<string, Class>> {
  #classes: Map<string, Class>;

  constructor(classes: T) {
    this.#classes = new Map(Object.entries(classes));
  }

  register<K extends string, C extends Class>(key: K, value: C) {
    this.#classes.set(key, value);
    return this as Registry<T & Record<K, C>>;
  }

  create<K extends keyof T & string>(
    key: K,
    ...args: ConstructorParameters<T[K]>
  ): InstanceType<T[K]> {
    const Found = this.#classes.get(key);
    if (!Found) throw new RangeError(`No class has the key "${key}"`);
    return new Found(...args) as InstanceType<T[K]>;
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
