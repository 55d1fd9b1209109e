// Fails with: Two calls gave the same object
type Class = new (...args: never[]) => object;

export class Registry {
  #classes: Map<string, Class>;
  #made = new Map<string, object>();

  constructor(classes: Record<string, Class>) {
    this.#classes = new Map(Object.entries(classes));
  }

  register(key: string, value: Class): Registry {
    this.#classes.set(key, value);
    return this;
  }

  create(key: string, ...args: unknown[]): object {
    const Found = this.#classes.get(key);
    if (!Found) throw new RangeError(key);
    const made = this.#made.get(key) ?? new Found(...(args as never[]));
    this.#made.set(key, made);
    return made;
  }
}
