// A function that also has a label.
type Test = { (this: Suite): void; label: string };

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
      // Unlike an arrow function, this lets its caller choose `this`.
      const test = function (this: Suite): void {
        this.check(value);
      };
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
      test.call(suite);
      return `${test.label} ok`;
    } catch {
      return `${test.label} failed`;
    }
  });
}

const tests = new Suite().tests([1, 2, 3]);
console.log(run(tests, () => new Suite()).join('\n'));
