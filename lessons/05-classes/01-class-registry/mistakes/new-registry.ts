// Fails with: should return the registry that it was called on
type Class = new (...args: never[]) => object;

export class Registry {
  #classes: Map<string, Class>;

  constructor(classes: Record<string, Class>) {
    this.#classes = new Map(Object.entries(classes));
  }

  register(key: string, value: Class): Registry {
    return new Registry({
      ...Object.fromEntries(this.#classes),
      [key]: value,
    });
  }

  create(key: string, ...args: unknown[]): object {
    const Found = this.#classes.get(key);
    if (!Found) throw new RangeError(key);
    return new Found(...(args as never[]));
  }
}
