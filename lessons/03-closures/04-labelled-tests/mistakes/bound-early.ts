// Fails with: The test for 40 threw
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
