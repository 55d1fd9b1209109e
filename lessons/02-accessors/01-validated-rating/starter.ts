export class Machine {
  readonly min: number;
  readonly max: number;
  #rating: number;

  constructor(rating: number, min = 1, max = 5) {
    // Step 3: check the first rating too.
    this.#rating = rating;
    this.min = min;
    this.max = max;
  }

  get rating(): number {
    return this.#rating;
  }

  set rating(value: number) {
    // Step 1: throw a RangeError instead of warning.
    // Step 2: change the test so that it refuses NaN too.
    if (value < this.min || value > this.max) {
      console.warn(`${value} is out of range`);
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
