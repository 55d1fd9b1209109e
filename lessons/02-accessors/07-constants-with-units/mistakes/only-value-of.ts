// Fails with: found the inherited `toString`
export class Constant {
  constructor(readonly value: number) {}

  valueOf(): number {
    return this.value;
  }
}
