class Oven {
  readonly limit: number;
  #degrees!: number;

  constructor(degrees: number, limit: number) {
    this.limit = limit;
    this.degrees = degrees;
  }

  get degrees(): number {
    return this.#degrees;
  }

  set degrees(value: number) {
    if (!(value >= 50 && value <= this.limit)) {
      throw new RangeError(`Cannot heat to ${value}`);
    }
    this.#degrees = value;
  }
}

const oven = new Oven(180, 250);
for (const value of [200, 900, NaN]) {
  try {
    oven.degrees = value;
  } catch (error) {
    console.log(String(error));
  }
}
console.log(oven.degrees);
