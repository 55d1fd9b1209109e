// Any class. The parameters are `any` because each takes its own.
type Class = new (...args: any[]) => object;

// `T` is the type of the table: which key holds which class.
export class Registry<T extends Record<string, Class>> {
  #classes: Map<string, Class>;

  constructor(classes: T) {
    this.#classes = new Map(Object.entries(classes));
  }

  register<K extends string, C extends Class>(
    key: K,
    value: C,
  ): Registry<T & Record<K, C>> {
    this.#classes.set(key, value);
    return this as Registry<T & Record<K, C>>;
  }

  create<K extends keyof T & string>(
    key: K,
    ...args: ConstructorParameters<T[K]>
  ): InstanceType<T[K]> {
    const Found = this.#classes.get(key);
    if (Found === undefined) {
      throw new RangeError(`No class has the key "${key}"`);
    }
    return new Found(...args) as InstanceType<T[K]>;
  }
}

class A {}
class B {
  constructor(public size: number) {}
}

const registry = new Registry({ a: A }).register('b', B);
console.log(registry.create('a'), registry.create('b', 3));

// A key read from a file could be any string. `as 'a'` gets these
// two past the type checker, however strict `create` becomes.
for (const key of ['z', 'constructor']) {
  try {
    console.log(key, registry.create(key as 'a'));
  } catch (error) {
    console.log(key, String(error));
  }
}
