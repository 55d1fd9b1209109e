// Calls the class's own method on the given suite, as Python's Suite.check(suite, value) does.
interface Test {
  (this: Suite): void;
  label: string;
}

function makeTest(index: number, value: number): Test {
  function test(this: Suite): void {
    Suite.prototype.check.call(this, value);
  }
  test.label = `case ${index}: ${value}`;
  return test;
}

export class Suite {
  data: number[] = [];
  setUp(): void {
    this.data.push(1, 2, 3);
  }
  check(value: number): void {
    if (!this.data.includes(value)) throw new RangeError(String(value));
  }
  *tests(values: number[]): Generator<Test> {
    for (let i = 0; i < values.length; i++) yield makeTest(i, values[i]);
  }
}

export function run(tests: Iterable<Test>, create: () => Suite): string[] {
  const lines: string[] = [];
  for (const test of tests) {
    const suite = create();
    suite.setUp();
    let outcome = 'ok';
    try {
      test.bind(suite)();
    } catch {
      outcome = 'failed';
    }
    lines.push(`${test.label} ${outcome}`);
  }
  return lines;
}
