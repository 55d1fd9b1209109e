// Keeps one WeakMap for the class, with a Map of values for each instance.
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
  const all = new WeakMap<object, Map<string, number>>();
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
        return all.get(this)?.get(field) ?? 0;
      },
      set(value: number) {
        if (value < 0) throw new RangeError(`${field} is negative`);
        all.set(this, (all.get(this) ?? new Map()).set(field, value));
      },
    });
  }
  Object.defineProperty(Derived, 'name', { value: name });
  return Derived as Class<Fields<F>> & B;
}
