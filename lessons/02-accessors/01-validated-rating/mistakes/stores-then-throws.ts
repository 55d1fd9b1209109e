// Fails with: `machine.rating` should be `2`, but is `6`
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
    this.#rating = value;
    if (!(value >= this.min && value <= this.max)) {
      throw new RangeError(
        `Rating must be ${this.min} to ${this.max}, not ${value}`,
      );
    }
  }
}
