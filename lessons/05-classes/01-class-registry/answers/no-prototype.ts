// Copies the table into an object with no prototype, in place of a Map.
type Class = new (...args: never[]) => object;

export class Registry {
  #classes: Record<string, Class>;

  constructor(classes: Record<string, Class>) {
    this.#classes = Object.assign(Object.create(null), classes);
  }

  register(key: string, value: Class): Registry {
    this.#classes[key] = value;
    return this;
  }

  create(key: string, ...args: unknown[]): object {
    const Found = this.#classes[key];
    if (!Found) throw new RangeError(key);
    return new Found(...(args as never[]));
  }
}
