// Gathers the descriptors in an object, and defines them all at once.
// Any class. The parameters are `any` because each takes its own.
type Class = new (...args: any[]) => object;

// `T & M` is the class with the new methods added to its type.
export function addStatics<T extends Class, M extends object>(
  target: T,
  methods: M & ThisType<T>, // `this` in a method is the class
): T & M {
  const descriptors: PropertyDescriptorMap = {};
  for (const [name, value] of Object.entries(methods))
    descriptors[name] = { value, writable: true, configurable: true };
  Object.defineProperties(target, descriptors);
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
