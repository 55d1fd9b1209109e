// A name, a function and its data. The function's parameter is `any`
// because each row has its own kind of data.
type Row = readonly [string, (data: any) => unknown, unknown];

// An object with one property for each row's name.
// Going further: give each property its function's return type.
type Lazy<Rows extends readonly Row[]> = Record<Rows[number][0], unknown>;

// `const Rows` makes the checker remember the exact names in the rows.
export function lazy<const Rows extends readonly Row[]>(
  rows: Rows,
): Lazy<Rows> {
  const status = {};
  // Step 1: give each getter its own function and data.
  for (var [name, compute, data] of rows) {
    defineLazy(status, name, () => compute(data));
  }
  // Step 2: return an object that inherits the getters.
  return status as Lazy<Rows>;
}

function defineLazy(
  owner: object,
  name: string,
  make: () => unknown,
): void {
  Object.defineProperty(owner, name, {
    configurable: true,
    get() {
      const value = make();
      // Step 2: store a deletable value on the object that was read.
      Object.defineProperty(owner, name, { value });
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
