// Leaves the type of `set` alone, and compares through a Map.
export class State {
  constructor(
    public A: number,
    public B: number,
  ) {}

  set(name: string, value: unknown): this {
    return Object.assign(this, { [name]: value });
  }

  toString(): string {
    const fields = Object.entries(this).map(
      ([name, value]) => `${name}=${value}`,
    );
    return `State(${fields.join(', ')})`;
  }

  equals(other: State): boolean {
    const theirs = new Map(Object.entries(other));
    for (const [name, value] of Object.entries(this)) {
      if (theirs.get(name) !== value || !theirs.delete(name)) return false;
    }
    return theirs.size === 0;
  }
}
