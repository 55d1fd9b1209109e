// Any class: `never[]` fits every list of parameters.
type Class = new (...args: never[]) => object;
type BuiltIn = 'name' | 'length' | 'prototype';

// The names of the static members that are not functions. Each
// key maps to itself or to `never`, and the last line collects them.
type Field<C> = {
  [K in keyof C]: C[K] extends Function ? never : K;
}[Exclude<keyof C, BuiltIn>];

// Step 4: make the type of each field a pair.
type Tags<C> = { readonly [K in Field<C>]: C[K] };

// A class with the methods of C, and Tags on itself and its instances.
type Tagged<C extends Class> = Omit<C, Field<C> | 'prototype'> &
  Tags<C> &
  (new (...args: ConstructorParameters<C>) => InstanceType<C> & Tags<C>);

export function tagged<C extends Class>(target: C): Tagged<C> {
  const wrapper = subclassOf(target);
  for (const key of staticNames(target)) {
    const member: unknown = Reflect.get(target, key);
    if (typeof member === 'function') {
      // Step 3: make the method run with `target` as its `this`.
      // Going further: let it see which subclass it was called on.
      Object.defineProperty(wrapper, key, {
        writable: true,
        value: member,
      });
    } else {
      // Step 1: build the pair on each read, from the class being read.
      Object.defineProperty(wrapper, key, {
        enumerable: true,
        value: [target.name, member],
      });
      // Step 2: give instances the pair too.
    }
  }
  // The checker cannot follow the loop, so we assert its result. It
  // refuses an `as` between unrelated types, except by way of `unknown`.
  return wrapper as unknown as Tagged<C>;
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
