// Fails with: Setting one instance changed another
// The checker requires `any[]` as the arguments of a mixin's base.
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
  for (const field of fields) {
    let stored = 0;
    Object.defineProperty(Derived.prototype, field, {
      get(): number {
        return stored;
      },
      set(value: number) {
        if (value < 0) throw new RangeError(`${field} is negative`);
        stored = value;
      },
    });
  }
  Object.defineProperty(Derived, 'name', { value: name });
  return Derived as Class<Fields<F>> & B;
}
