// Fails with: [object Object]
export class Constant {
  constructor(readonly value: number) {}

  valueOf(): number {
    return this.value;
  }
}
