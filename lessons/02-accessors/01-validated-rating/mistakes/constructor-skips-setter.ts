// Fails with: `new Machine(7)` made a machine
export class Machine {
  #rating: number;
  constructor(
    rating: number,
    readonly min = 1,
    readonly max = 5,
  ) {
    this.#rating = rating;
  }
  get rating(): number {
    return this.#rating;
  }
  set rating(value: number) {
    if (!(value >= this.min && value <= this.max)) throw new RangeError();
    this.#rating = value;
  }
}
