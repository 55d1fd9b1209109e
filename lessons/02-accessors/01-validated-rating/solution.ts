export class Machine {
  readonly min: number;
  readonly max: number;
  // The `!` promises the type checker that this gets a value.
  #rating!: number;

  constructor(rating: number, min = 1, max = 5) {
    this.min = min;
    this.max = max;
    this.rating = rating;
  }

  get rating(): number {
    return this.#rating;
  }

  set rating(value: number) {
    // Asking what is allowed keeps NaN out too.
    if (!(value >= this.min && value <= this.max)) {
      throw new RangeError(
        `Rating must be ${this.min} to ${this.max}, not ${value}`,
      );
    }
    this.#rating = value;
  }
}

const machine = new Machine(3);
for (const value of [5, 9, NaN]) {
  try {
    machine.rating = value;
  } catch (error) {
    console.log(String(error));
  }
  console.log('rating is', machine.rating);
}
