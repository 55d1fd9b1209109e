// Tests for NaN by name, in a method that the constructor and the setter share.
export class Machine {
  private stored: number;

  constructor(
    rating: number,
    private low = 1,
    private high = 5,
  ) {
    this.stored = this.checked(rating);
  }

  get rating(): number {
    return this.stored;
  }

  set rating(value: number) {
    this.stored = this.checked(value);
  }

  private checked(value: number): number {
    if (Number.isNaN(value) || value < this.low || value > this.high) {
      throw new RangeError('Out of range');
    }
    return value;
  }
}
