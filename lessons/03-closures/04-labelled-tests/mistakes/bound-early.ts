// Fails with: The test used the suite that generated it
export class Suite {
  check(value: number): void {
    throw new Error(`No ${value}`);
  }
  *tests(values: number[]): Generator<{ label: string }> {
    for (const [index, value] of values.entries()) {
      const test = this.check.bind(this, value);
      yield Object.assign(test, { label: `case ${index}: ${value}` });
    }
  }
}
