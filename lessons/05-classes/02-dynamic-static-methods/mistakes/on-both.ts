// Fails with: An instance has `add`
type Class = new (...args: never[]) => object;

export function addStatics<T extends Class, M extends object>(
  target: T,
  methods: M & ThisType<T>,
): T & M {
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(target, name, { value });
  }
  Object.assign(target.prototype, methods);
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
