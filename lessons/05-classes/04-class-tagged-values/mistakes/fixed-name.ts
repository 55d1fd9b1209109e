// Fails with: The subclass reports its parent's name
export function tagged(target: Function): Function {
  for (const [key, value] of Object.entries(target)) {
    const get = () => [target.name, value];
    Object.defineProperty(target, key, { get });
    Object.defineProperty(target.prototype, key, { get });
  }
  return target;
}
