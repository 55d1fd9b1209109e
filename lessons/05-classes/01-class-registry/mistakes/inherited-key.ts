// Fails with: Plain objects inherit that key
type Table = Record<string, new (...args: unknown[]) => object>;

export class Registry {
  constructor(private classes: Table) {}

  create(key: string, ...args: unknown[]): object {
    if (!(key in this.classes)) throw new RangeError(key);
    return new this.classes[key](...args);
  }
}
