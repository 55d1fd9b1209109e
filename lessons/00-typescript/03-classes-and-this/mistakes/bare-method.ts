// Fails with: returned the bare method
export class Gate {
  static fare = 3;
  #takings = 0;

  enter(): void {
    this.#takings += Gate.fare;
  }

  takings(): number {
    return this.#takings;
  }
}

export function buttonFor(gate: Gate) {
  return gate.enter;
}

export class DoubleGate extends Gate {
  enter(): void {
    super.enter();
    super.enter();
  }
}
