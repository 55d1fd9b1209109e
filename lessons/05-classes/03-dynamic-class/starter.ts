// A mixin's base must be declared with `any[]` arguments.
type Class<T = object> = new (...args: any[]) => T;
type Fields<F extends string> = Record<F, number> & {
  dump(): Record<F, number>;
};

export function withFields<B extends Class, F extends string>(
  Base: B,
  name: string,
  fields: readonly F[],
): Class<Fields<F>> & B {
  const Derived = class extends Base {};
  for (const field of fields) {
    let stored = 0;
    Object.defineProperty(Derived.prototype, field, {
      value: () => stored,
      writable: true,
    });
  }
  return Derived as Class<Fields<F>> & B;
}

class baseA {
  dump(): object {
    return {};
  }
}

const baseB = withFields(baseA, 'baseB', ['field1', 'field2', 'field3']);
const first = new baseB();
first.field1 = 5;
console.log(baseB.name, first.dump());
console.log('another instance:', new baseB().field1);
