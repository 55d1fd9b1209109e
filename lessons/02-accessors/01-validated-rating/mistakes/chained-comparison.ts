// Fails with: `machine.rating = 6` should throw
export class Machine {
  readonly min: number;
  readonly max: number;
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
    // @ts-expect-error: comparisons do not chain.
    if (!(this.min <= value <= this.max)) {
      throw new RangeError(
        `Rating must be ${this.min} to ${this.max}, not ${value}`,
      );
    }
    this.#rating = value;
  }
}
