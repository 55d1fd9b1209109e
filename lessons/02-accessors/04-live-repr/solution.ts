export class State {
  constructor(
    public A: number,
    public B: number,
  ) {}

  set<K extends string, V>(name: K, value: V): this & Record<K, V> {
    Object.assign(this, { [name]: value });
    // The compiler cannot follow a computed key, so we vouch for it.
    return this as this & Record<K, V>;
  }

  toString(): string {
    const fields = Object.entries(this).map(
      ([name, value]) => `${name}=${String(value)}`,
    );
    return `State(${fields.join(', ')})`;
  }

  equals(other: State): boolean {
    const mine = Object.entries(this);
    const theirs = new Map(Object.entries(other));
    return (
      mine.length === theirs.size &&
      mine.every(
        ([name, value]) => theirs.has(name) && theirs.get(name) === value,
      )
    );
  }
}

const state = new State(1, 2).set('C', 3);
console.log(state);
console.log(`${state}`);
console.log('equal without C:', state.equals(new State(1, 2)));
