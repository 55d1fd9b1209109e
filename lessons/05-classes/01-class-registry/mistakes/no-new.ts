// Fails with: A class cannot be called without `new`
type Table = Record<string, Function>;

export class Registry {
  constructor(private classes: Table) {}

  create(key: string, ...args: unknown[]): unknown {
    return this.classes[key](...args);
  }
}
