// Fails with: the error that the constructor threw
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
    const Found = this.#classes.get(key)!;
    try {
      return new Found(...(args as never[]));
    } catch {
      throw new RangeError(key);
    }
  }
}
