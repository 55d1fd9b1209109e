// Any class. The parameters are `any` because each takes its own.
type Class = new (...args: any[]) => object;

// `T & M` is the class with the new methods added to its type.
export function addStatics<T extends Class, M extends object>(
  target: T,
  methods: M & ThisType<T>, // `this` in a method is the class
): T & M {
  // Step 1: put the methods on the class itself.
  // Step 2: define each one, so that it is unlisted and may be `name`.
  // Going further: let each one be replaced or deleted.
  Object.assign(target.prototype, methods);
  return target as T & M;
}

const k = 10;

class Base {
  static k = 2;
}

export const C = addStatics(Base, {
  a(x: number): number {
    // Step 3: use the `k` of the class that was called.
    return k * x;
  },
});

class D extends C {
  static k = 3;
}

console.log('on an instance:', 'a' in new C());
console.log('Object.keys(C):', Object.keys(C));
// `?.` gives undefined if the method is missing.
console.log('C.a(2):', C.a?.(2));
console.log('D.a(2):', D.a?.(2));
