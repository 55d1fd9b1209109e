// Fails with: limits of 0 and 10 refused a rating of 0
export class Machine {
  readonly min: number;
  readonly max: number;
  #rating!: number;

  constructor(rating: number, min?: number, max?: number) {
    this.min = min || 1;
    this.max = max || 5;
    this.rating = rating;
  }

  get rating(): number {
    return this.#rating;
  }

  set rating(value: number) {
    if (!(value >= this.min && value <= this.max)) {
      throw new RangeError(
        `Rating must be ${this.min} to ${this.max}, not ${value}`,
      );
    }
    this.#rating = value;
  }
}
