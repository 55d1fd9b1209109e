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
    dump(): object {
      return Object.fromEntries(
        fields.map((field) => [field, Reflect.get(this, field)]),
      );
    }
  };
  for (const field of fields) {
    const values = new WeakMap<object, number>();
    Object.defineProperty(Derived.prototype, field, {
      get(): number {
        return values.get(this) ?? 0;
      },
      set(value: number) {
        if (value < 0) throw new RangeError(`${field} is negative`);
        values.set(this, value);
      },
    });
  }
  Object.defineProperty(Derived, 'name', { value: name });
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
