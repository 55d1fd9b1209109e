export class State {
  constructor(
    public A: number,
    public B: number,
  ) {}

  // Going further: add the new field to the return type.
  set(name: string, value: unknown): this {
    Object.assign(this, { [name]: value });
    return this;
  }

  toString(): string {
    // Step 1: list the fields that exist now.
    return `State(A=${this.A}, B=${this.B})`;
  }

  equals(other: State): boolean {
    // Step 2: compare all the fields of both states.
    return this.A === other.A && this.B === other.B;
  }
}

const state = new State(1, 2).set('C', 3);
console.log(state);
console.log(`${state}`);
console.log('equal without C:', state.equals(new State(1, 2)));
