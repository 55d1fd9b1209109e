// Any class: `never[]` fits every list of parameters.
type Class = new (...args: never[]) => object;
type BuiltIn = 'name' | 'length' | 'prototype';

// The names of the static members that are not functions. Each
// key maps to itself or to `never`, and the last line collects them.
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
  const fields = new Set<PropertyKey>();
  for (const key of staticNames(target)) {
    const member: unknown = Reflect.get(target, key);
    if (typeof member === 'function') {
      const method = new Proxy(member, {
        apply(_member, caller, args) {
          // `caller` is undefined when the method is called on its own.
          const self =
            caller?.prototype instanceof wrapper
              ? untagged(caller, target, fields)
              : target;
          return Reflect.apply(member, self, args);
        },
      });
      Object.defineProperty(wrapper, key, {
        writable: true,
        value: method,
      });
    } else {
      fields.add(key);
      Object.defineProperty(wrapper, key, {
        enumerable: true,
        get() {
          return [this.name, Reflect.get(target, key)];
        },
      });
      Object.defineProperty(wrapper.prototype, key, {
        get() {
          return [this.constructor.name, Reflect.get(target, key)];
        },
      });
    }
  }
  // The checker cannot follow the loop, so we assert its result. It
  // refuses an `as` between unrelated types, except by way of `unknown`.
  return wrapper as unknown as Tagged<C>;
}

// The subclass, except that `fields` are read and written on `target`.
function untagged(
  subclass: Class,
  target: Class,
  fields: Set<PropertyKey>,
): Class {
  const holder = (key: PropertyKey): Class =>
    fields.has(key) ? target : subclass;
  return new Proxy(subclass, {
    get: (_subclass, key) => Reflect.get(holder(key), key),
    set: (_subclass, key, value) => Reflect.set(holder(key), key, value),
  });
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

const TestClass = tagged(
  class TestClass {
    static obj1 = 'hi';
    static count = 21;
    static twice(): number {
      return this.count * 2;
    }
  },
);
class Child extends TestClass {}

console.log('class', TestClass.obj1);
console.log('subclass', Child.obj1);
console.log('instance', new TestClass().obj1);
console.log('method', TestClass.twice());
console.log('members', Object.keys(TestClass));
