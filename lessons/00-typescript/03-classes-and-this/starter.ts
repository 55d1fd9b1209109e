export class Gate {
  static fare = 3;
  #takings = 0;

  enter(): void {
    // Step 1: an instance does not see a static.
    this.#takings += this.fare;
  }

  takings(): number {
    return this.#takings;
  }
}

export function buttonFor(gate: Gate) {
  // Step 2: this function forgets which gate it came from.
  return gate.enter;
}

export class DoubleGate extends Gate {
  // Step 3: write an enter() that collects two fares.
}

const north = new Gate();
north.enter();
console.log('Takings:', north.takings());
