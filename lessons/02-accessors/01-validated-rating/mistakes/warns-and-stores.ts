// Fails with: `machine.rating = 6` should throw `RangeError`, but nothing was thrown
export class Machine {
  #rating!: number;
  constructor(
    rating: number,
    readonly min = 1,
    readonly max = 5,
  ) {
    this.rating = rating;
  }
  get rating(): number {
    return this.#rating;
  }
  set rating(value: number) {
    if (!(value >= this.min && value <= this.max)) console.warn(value);
    this.#rating = value;
  }
}
