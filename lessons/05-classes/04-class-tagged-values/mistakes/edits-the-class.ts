// Fails with: `Counter.twice()` should be `42`
export function tagged(target: Function): Function {
  for (const [key, value] of Object.entries(target)) {
    if (typeof value === 'function') continue;
    Object.defineProperty(target, key, {
      get() {
        return [this.name, value];
      },
    });
    Object.defineProperty(target.prototype, key, {
      get() {
        return [this.constructor.name, value];
      },
    });
  }
  return target;
}
