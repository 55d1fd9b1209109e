// Fails with: `gate.takings()` should be
export class Gate {
  static fare = 3;
  #takings = 0;

  enter(): void {
    this.#takings += 3;
  }

  takings(): number {
    return this.#takings;
  }
}

export function buttonFor(gate: Gate) {
  return gate.enter.bind(gate);
}

export class DoubleGate extends Gate {
  enter(): void {
    super.enter();
    super.enter();
  }
}
