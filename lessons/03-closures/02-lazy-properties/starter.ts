// The parameter is `any` because each row has its own kind of data.
type Row = readonly [string, (data: any) => unknown, unknown];

type Lazy<Rows extends readonly Row[]> = Record<string, unknown>;

function defineLazy(
  owner: object,
  name: string,
  make: () => unknown,
): void {
  Object.defineProperty(owner, name, {
    configurable: true,
    get() {
      const value = make();
      Object.defineProperty(owner, name, { value });
      return value;
    },
  });
}

export function lazy<const Rows extends readonly Row[]>(
  rows: Rows,
): Lazy<Rows> {
  const status = {};
  for (var [name, compute, data] of rows) {
    defineLazy(status, name, () => compute(data));
  }
  return status as Lazy<Rows>;
}

function power(exponent: number): number {
  console.log('computing 2 **', exponent);
  return 2 ** exponent;
}

const status = lazy([
  ['alpha', power, 10],
  ['beta', (n: number) => n + 42, 20],
]);
console.log('alpha', status.alpha);
console.log('alpha', status.alpha);
console.log('beta', status.beta);
Reflect.deleteProperty(status, 'beta');
console.log('beta', status.beta);
