// Fails with: `this` is already the class
export function tagged(target: Function): Function {
  for (const [key, value] of Object.entries(target)) {
    for (const owner of [target, target.prototype]) {
      Object.defineProperty(owner, key, {
        get() {
          return [this.constructor.name, value];
        },
      });
    }
  }
  return target;
}
