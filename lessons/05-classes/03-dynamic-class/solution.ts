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
  const Derived = class extends Base {
    dump(): object {
      return Object.fromEntries(
        fields.map((field) => [field, Reflect.get(this, field)]),
      );
    }
  };
  Object.defineProperty(Derived, 'name', { value: name });
  for (const field of fields) {
    const values = new WeakMap<object, number>();
    Object.defineProperty(Derived.prototype, field, {
      configurable: true,
      get(): number {
        return values.get(this) ?? 0;
      },
      set(value: number) {
        if (value < 0) throw new RangeError(`${field} is negative`);
        values.set(this, value);
      },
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
