// Does the numbered steps, and leaves the key, the arguments and the result loosely typed.
type Class = new (...args: never[]) => object;

export class Registry {
  #classes: Map<string, Class>;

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
    return new Found(...(args as never[]));
  }
}
