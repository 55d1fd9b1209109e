// Fails with: asks whether they are the same object
export class State {
  constructor(
    public A: number,
    public B: number,
  ) {}
  set(name: string, value: unknown): this {
    return Object.assign(this, { [name]: value });
  }
  equals(other: State): boolean {
    return this === other;
  }
}
