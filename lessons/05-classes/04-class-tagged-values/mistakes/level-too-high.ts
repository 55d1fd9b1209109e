// Fails with: `this` is already the class
type Class = new (...args: never[]) => object;

export function tagged(target: Class): Class {
  const wrapper = subclassOf(target);
  for (const key of staticNames(target)) {
    const member: unknown = Reflect.get(target, key);
    if (typeof member === 'function') {
      Object.defineProperty(wrapper, key, {
        writable: true,
        value: member.bind(target),
      });
    } else {
      Object.defineProperty(wrapper, key, {
        enumerable: true,
        get() {
          return [this.constructor.name, Reflect.get(target, key)];
        },
      });
      Object.defineProperty(wrapper.prototype, key, {
        get() {
          return [this.constructor.name, Reflect.get(target, key)];
        },
      });
    }
  }
  return wrapper;
}

// An empty subclass that has its parent's name.
function subclassOf(parent: Class): Class {
  const subclass = class extends parent {};
  Object.defineProperty(subclass, 'name', { value: parent.name });
  return subclass;
}

// The names of a class's static members, including inherited ones.
function staticNames(owner: object): string[] {
  if (owner === Function.prototype) return [];
  const names = new Set([
    ...Object.getOwnPropertyNames(owner),
    ...staticNames(Object.getPrototypeOf(owner)),
  ]);
  for (const builtIn of ['name', 'length', 'prototype'])
    names.delete(builtIn);
  return [...names];
}
