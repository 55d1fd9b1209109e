// Copies the table with a spread, and tests each key with Object.hasOwn.
// Any class. The parameters are `any` because each takes its own.
type Class = new (...args: any[]) => object;

// `T` is the type of the table: which key holds which class.
export class Registry<T extends Record<string, Class>> {
  #classes: Record<string, Class>;

  constructor(classes: T) {
    this.#classes = { ...classes };
  }

  register<K extends string, C extends Class>(
    key: K,
    value: C,
  ): Registry<T & Record<K, C>> {
    this.#classes[key] = value;
    return this as Registry<T & Record<K, C>>;
  }

  create(key: string, ...args: unknown[]): object {
    const Found = this.#classes[key];
    if (!Object.hasOwn(this.#classes, key)) throw new RangeError(key);
    return new Found(...args);
  }
}
