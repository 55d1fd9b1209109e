// Fails with: A descriptor with `value` stores the function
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
