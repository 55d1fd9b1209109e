// Copies each method's own descriptor, and makes it unlisted.
type Class = new (...args: never[]) => object;

export function addStatics<T extends Class, M extends object>(
  target: T,
  methods: M & ThisType<T>,
): T & M {
  const descriptors = Object.getOwnPropertyDescriptors(methods);
  for (const [name, descriptor] of Object.entries(descriptors)) {
    Object.defineProperty(target, name, {
      ...descriptor,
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
