// Fails with: first.create('extra', 1, 2) instanceof Point
type Class = new (...args: never[]) => object;

const shared = new Map<string, Class>();

export class Registry {
  #classes = shared;

  constructor(classes: Record<string, Class>) {
    for (const [key, value] of Object.entries(classes))
      shared.set(key, value);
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
