// A function that also has a label.
// Step 3: say that it needs a Suite as its `this`.
type Test = { (): void; label: string };

export class Suite {
  data: number[] = [];

  setUp(): void {
    this.data = [1, 2, 3];
  }
  check(value: number): void {
    if (!this.data.includes(value)) throw new Error(`No ${value}`);
  }
  *tests(values: number[]): Generator<Test> {
    for (const [index, value] of values.entries()) {
      // Step 1: let whoever calls the test choose its `this`.
      const test = (): void => this.check(value);
      yield Object.assign(test, { label: `case ${index}: ${value}` });
    }
  }
}

// `create` is a function that returns a new Suite each time.
export function run(tests: Iterable<Test>, create: () => Suite): string[] {
  return [...tests].map((test) => {
    const suite = create();
    suite.setUp();
    try {
      // Step 2: run the test on `suite`.
      test();
      return `${test.label} ok`;
    } catch {
      return `${test.label} failed`;
    }
  });
}

const tests = new Suite().tests([1, 2, 3]);
console.log(run(tests, () => new Suite()).join('\n'));
