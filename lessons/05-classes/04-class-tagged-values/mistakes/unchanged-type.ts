// Fails with: Like a decorator, this leaves the declared type as it was
export function tagged<C extends Function>(target: C): C {
  for (const [key, value] of Object.entries(target)) {
    for (const owner of [target, target.prototype]) {
      Object.defineProperty(owner, key, {
        get() {
          const type = owner === target ? this : this.constructor;
          return [type.name, value];
        },
      });
    }
  }
  return target;
}
