// Fails with: Object.keys(Tool)
type Class = new (...args: never[]) => object;

export function addStatics<T extends Class, M extends object>(
  target: T,
  methods: M & ThisType<T>,
): T & M {
  Object.assign(target, methods);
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
