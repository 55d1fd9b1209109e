type Class = new (...args: never[]) => object;

export function addStatics<T extends Class, M extends object>(
  target: T,
  methods: M & ThisType<T>, // `this` in a method is the class
): T & M {
  for (const [name, value] of Object.entries(methods)) {
    // The same attributes that `static` gives a method.
    Object.defineProperty(target, name, {
      value,
      writable: true,
      configurable: true,
      enumerable: false,
    });
  }
  return target as T & M;
}

class Base {
  static k = 2;
}

export const C = addStatics(Base, {
  a(x: number): number {
    return this.k * x;
  },
});

class D extends C {
  static k = 3;
}

console.log('on an instance:', 'a' in new C());
console.log('C.a(2):', C.a?.(2));
console.log('D.a(2):', D.a?.(2));
