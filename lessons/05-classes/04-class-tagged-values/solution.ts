type Class = new (...args: never[]) => object;

// The names of the static members that are not functions.
type Field<C> = {
  [K in keyof C]: C[K] extends Function ? never : K;
}[Exclude<keyof C, 'prototype'>];

type Tags<C> = { readonly [K in Field<C>]: [string, C[K]] };

type Tagged<C extends Class> = Omit<C, Field<C> | 'prototype'> &
  Tags<C> &
  (new (...args: ConstructorParameters<C>) => InstanceType<C> & Tags<C>);

export function tagged<C extends Class>(target: C): Tagged<C> {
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
  return target as unknown as Tagged<C>;
}

const TestClass = tagged(
  class TestClass {
    static obj1 = 'hi';
  },
);
class Child extends TestClass {}

console.log('class', TestClass.obj1);
console.log('instance', new TestClass().obj1);
console.log('subclass', Child.obj1);
console.log('members', Object.keys(TestClass));
