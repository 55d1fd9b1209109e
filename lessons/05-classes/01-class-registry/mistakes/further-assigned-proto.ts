// Fails with: The key `'__proto__'` was registered
type Class = new (...args: never[]) => object;

export class Registry {
  #classes: Record<string, Class>;

  constructor(classes: Record<string, Class>) {
    this.#classes = { ...classes };
  }

  register(key: string, value: Class): Registry {
    this.#classes[key] = value;
    return this;
  }

  create(key: string, ...args: unknown[]): object {
    if (!Object.hasOwn(this.#classes, key)) throw new RangeError(key);
    const Found = this.#classes[key];
    return new Found(...(args as never[]));
  }
}
