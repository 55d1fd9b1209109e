// Fails with: box._width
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
    Object.defineProperty(Derived.prototype, field, {
      get(): number {
        return this[`_${field}`] ?? 0;
      },
      set(value: number) {
        if (value < 0) throw new RangeError(`${field} is negative`);
        this[`_${field}`] = value;
      },
    });
  }
  Object.defineProperty(Derived, 'name', { value: name });
  return Derived as Class<Fields<F>> & B;
}
