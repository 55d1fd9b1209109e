// It wraps the call in an arrow function, and loops in the subclass.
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
  return () => gate.enter();
}

export class DoubleGate extends Gate {
  enter(): void {
    for (let i = 0; i < 2; i++) super.enter();
  }
}
