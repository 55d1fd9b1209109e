// Fails with: each label overwrote the last
export class Suite {
  check(): void {}
  *tests(values: number[]): Generator<{ label: string }> {
    for (const [index, value] of values.entries()) {
      yield Object.assign(this.check, { label: `case ${index}: ${value}` });
    }
  }
}
