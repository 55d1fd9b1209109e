// Fails with: with C as null and undefined
export class State {
  constructor(
    public A: number,
    public B: number,
  ) {}

  set<K extends string, V>(name: K, value: V): this & Record<K, V> {
    Object.assign(this, { [name]: value });
    return this as this & Record<K, V>;
  }

  toString(): string {
    const fields = Object.entries(this).map(
      ([name, value]) => `${name}=${value}`,
    );
    return `State(${fields.join(', ')})`;
  }

  equals(other: State): boolean {
    const text = (state: State) =>
      JSON.stringify(Object.entries(state).sort());
    return text(this) === text(other);
  }
}
