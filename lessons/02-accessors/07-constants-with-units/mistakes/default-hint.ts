// Fails with: joined two strings
export class Constant {
  constructor(
    readonly value: number,
    readonly units: string,
  ) {}

  [Symbol.toPrimitive](hint: string): number | string {
    return hint === 'number' ? this.value : `${this.value} ${this.units}`;
  }
}
