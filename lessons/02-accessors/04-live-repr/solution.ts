export class State {
  constructor(
    public A: number,
    public B: number,
  ) {}

  set<K extends string, V>(name: K, value: V): this & Record<K, V> {
    Object.assign(this, { [name]: value });
    // The type checker cannot follow a computed key, so `as` tells it.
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
      ([name, value]) =>
        Object.hasOwn(other, name) && Reflect.get(other, name) === value,
    );
  }
}

const state = new State(1, 2).set('C', 3);
console.log(state);
console.log(`${state}`);
console.log('equal without C:', state.equals(new State(1, 2)));
