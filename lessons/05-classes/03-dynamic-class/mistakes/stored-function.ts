// Fails with: should be 0, but is a function
export function withFields(
  Base: new () => object,
  _: string,
  fields: string[],
) {
  class Derived extends Base {}
  for (const field of fields) {
    Object.defineProperty(Derived.prototype, field, { value: () => 0 });
  }
  return Derived;
}
