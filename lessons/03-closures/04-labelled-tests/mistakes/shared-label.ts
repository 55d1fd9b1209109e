// Fails with: The same function was yielded twice
export class Suite {
  check(): void {}
  *tests(values: number[]): Generator<{ label: string }> {
    for (const [index, value] of values.entries()) {
      yield Object.assign(this.check, { label: `case ${index}: ${value}` });
    }
  }
}
