// Fails with: `withX.equals(withY)` should be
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
    if (mine.length !== Object.keys(other).length) return false;
    return mine.every(
      ([name, value]) => Reflect.get(other, name) === value,
    );
  }
}
