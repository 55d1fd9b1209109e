// Any class. The parameters are `any` because each takes its own.
type Class = new (...args: any[]) => object;

// `T` is the type of the table: which key holds which class.
export class Registry<T extends Record<string, Class>> {
  // Step 2: keep a copy of the table, in which any key works.
  #classes: Record<string, Class>;

  constructor(classes: T) {
    this.#classes = classes;
  }

  register<K extends string, C extends Class>(
    key: K,
    value: C,
  ): Registry<T & Record<K, C>> {
    this.#classes[key] = value;
    return this as Registry<T & Record<K, C>>;
  }

  // Going further: let the key decide the arguments and the result.
  create(key: string, ...args: unknown[]): object {
    const Found = this.#classes[key];
    // Step 3: throw a RangeError if the key was never registered.
    // Step 1: pass the arguments on.
    return new Found();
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
