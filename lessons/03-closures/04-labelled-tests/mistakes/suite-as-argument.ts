// Fails with: The runner called a test without a `Suite` as its `this`
export class Suite {}

export function run(
  tests: ((suite: Suite) => void)[],
  create: () => Suite,
): string[] {
  return tests.map((test) => {
    try {
      test(create());
      return 'ok';
    } catch {
      return 'failed';
    }
  });
}
