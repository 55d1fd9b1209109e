// Fails with: Compare them by name
export class State {
  constructor(
    public A: number,
    public B: number,
  ) {}
  set(name: string, value: unknown): this {
    return Object.assign(this, { [name]: value });
  }
  equals(other: State): boolean {
    return JSON.stringify(this) === JSON.stringify(other);
  }
}
