// Fails with: The test for 40 threw
export class Suite {
  data: number[] = [];
  check(value: number): void {
    if (!this.data.includes(value)) throw new Error(`No ${value}`);
  }
  *tests(values: number[]): Generator<{ label: string }> {
    // Prepares the generating suite, so that the arrow functions seem to work.
    this.data = [1, 2, 3];
    for (const [index, value] of values.entries()) {
      yield Object.assign(() => this.check(value), {
        label: `case ${index}: ${value}`,
      });
    }
  }
}
