export class State {
  constructor(
    public A: number,
    public B: number,
  ) {}

  set(name: string, value: unknown): this {
    Object.assign(this, { [name]: value });
    return this;
  }

  toString(): string {
    return `State(A=${this.A}, B=${this.B})`;
  }

  equals(other: State): boolean {
    return this.A === other.A && this.B === other.B;
  }
}

const state = new State(1, 2).set('C', 3);
console.log(state);
console.log(`${state}`);
console.log('equal without C:', state.equals(new State(1, 2)));
