// Fails with: Store each value by `this`
export function withFields(
  Base: new () => object,
  _: string,
  fields: string[],
) {
  class Derived extends Base {}
  for (const field of fields) {
    let stored = 0;
    Object.defineProperty(Derived.prototype, field, {
      get: () => stored,
      set: (value: number) => (stored = value),
    });
  }
  return Derived;
}
