// Tags only the class's own fields, and puts the instances' getters on the original's prototype.
type Class = new (...args: never[]) => object;
type BuiltIn = 'name' | 'length' | 'prototype';

// The names of the static members that are not functions.
type Field<C> = {
  [K in keyof C]: C[K] extends Function ? never : K;
}[Exclude<keyof C, BuiltIn>];

type Tags<C> = { readonly [K in Field<C>]: [string, C[K]] };

// A class with the methods of C, and Tags on itself and its instances.
type Tagged<C extends Class> = Omit<C, Field<C> | 'prototype'> &
  Tags<C> &
  (new (...args: ConstructorParameters<C>) => InstanceType<C> & Tags<C>);

export function tagged<C extends Class>(target: C): Tagged<C> {
  const wrapper = subclassOf(target);
  for (const key of Object.getOwnPropertyNames(target)) {
    const member: unknown = Reflect.get(target, key);
    if (typeof member !== 'function' && !Object.keys(target).includes(key))
      continue;
    if (typeof member === 'function') {
      Object.defineProperty(wrapper, key, {
        writable: true,
        value: member.bind(target),
      });
    } else {
      Object.defineProperty(wrapper, key, {
        enumerable: true,
        get() {
          return [this.name, Reflect.get(target, key)];
        },
      });
      Object.defineProperty(target.prototype, key, {
        get() {
          return [this.constructor.name, Reflect.get(target, key)];
        },
      });
    }
  }
  // The checker cannot follow the loop, so we assert its result.
  return wrapper as unknown as Tagged<C>;
}

// An empty subclass that has its parent's name.
function subclassOf(parent: Class): Class {
  const subclass = class extends parent {};
  Object.defineProperty(subclass, 'name', { value: parent.name });
  return subclass;
}
