// Does the numbered steps, and stores each value under its name with an underscore.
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
    dump() {
      const values: Record<string, number> = {};
      for (const field of fields)
        values[field] = Reflect.get(this, field) as number;
      return values;
    }
  };
  for (const field of fields) {
    Object.defineProperty(Derived.prototype, field, {
      get() {
        return this['_' + field] ?? 0;
      },
      set(value: number) {
        if (value < 0) throw new RangeError(field);
        this['_' + field] = value;
      },
    });
  }
  Object.defineProperty(Derived, 'name', { value: name });
  return Derived as Class<Fields<F>> & B;
}
