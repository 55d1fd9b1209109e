// Fails with: though `grown` has one more field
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
    const mine = Object.entries(this);
    return mine.every(
      ([name, value]) =>
        Object.hasOwn(other, name) && Reflect.get(other, name) === value,
    );
  }
}
