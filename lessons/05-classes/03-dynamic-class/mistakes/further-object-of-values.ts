// Fails with: box.toString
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
  const stored = new WeakMap<object, Record<string, number>>();
  const Derived = class extends Base {
    dump() {
      return Object.fromEntries(
        fields.map((f) => [f, Reflect.get(this, f)]),
      );
    }
  };
  for (const field of fields) {
    Object.defineProperty(Derived.prototype, field, {
      get() {
        return stored.get(this)?.[field] ?? 0;
      },
      set(value: number) {
        if (value < 0) throw new RangeError(field);
        stored.set(this, { ...stored.get(this), [field]: value });
      },
    });
  }
  Object.defineProperty(Derived, 'name', { value: name });
  return Derived as Class<Fields<F>> & B;
}
