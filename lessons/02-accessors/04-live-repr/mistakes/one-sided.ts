// Fails with: Check for extras on the other side
export class State {
  constructor(
    public A: number,
    public B: number,
  ) {}
  set(name: string, value: unknown): this {
    return Object.assign(this, { [name]: value });
  }
  equals(other: State): boolean {
    return Object.entries(this).every(
      ([name, value]) => Reflect.get(other, name) === value,
    );
  }
}
