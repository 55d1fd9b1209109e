// A name, a function and its data. The function's parameter is `any`
// because each row has its own kind of data.
type Row = readonly [string, (data: any) => unknown, unknown];

// An object with one property for each row's name.
type Lazy<Rows extends readonly Row[]> = {
  readonly [R in Rows[number] as R[0]]: ReturnType<R[1]>;
};

// `const Rows` makes the checker remember the exact names in the rows.
export function lazy<const Rows extends readonly Row[]>(
  rows: Rows,
): Lazy<Rows> {
  const getters = {};
  for (const [name, compute, data] of rows) {
    defineLazy(getters, name, () => compute(data));
  }
  return Object.create(getters) as Lazy<Rows>;
}

function defineLazy(
  owner: object,
  name: string,
  make: () => unknown,
): void {
  Object.defineProperty(owner, name, {
    get() {
      const value = make();
      // The value hides this getter until it is deleted.
      Object.defineProperty(this, name, { value, configurable: true });
      return value;
    },
  });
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
