// Fails with: hides the accessor
export function withFields(
  Base: new () => object,
  _: string,
  fields: string[],
) {
  class Derived extends Base {
    field1 = 0;
  }
  for (const field of fields) {
    const values = new WeakMap<object, number>();
    Object.defineProperty(Derived.prototype, field, {
      get() {
        return values.get(this) ?? 0;
      },
      set(value: number) {
        values.set(this, value);
      },
    });
  }
  return Derived;
}
