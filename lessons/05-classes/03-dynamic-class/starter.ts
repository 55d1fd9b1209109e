// The checker requires `any[]` as the arguments of a mixin's base.
type Class<T = object> = new (...args: any[]) => T;

// What an instance gains: a number for each field, and `dump`.
type Fields<F extends string> = Record<F, number> & {
  dump(): Record<F, number>;
};

export function withFields<B extends Class, F extends string>(
  Base: B,
  name: string,
  fields: readonly F[],
): Class<Fields<F>> & B {
  const Derived = class extends Base {
    // Step 3: add dump().
  };
  for (const field of fields) {
    // Step 1: make this an accessor, with a value for each instance.
    // Step 2: refuse a negative number in the setter.
    // Going further: let awkward names work, such as `__proto__`.
    let stored = 0;
    Object.defineProperty(Derived.prototype, field, {
      value: () => stored,
      writable: true,
    });
  }
  // Step 4: give the class its name.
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
