// Fails with: which is `x` times the parent's `k`
type Class = new (...args: never[]) => object;

export function addStatics<T extends Class, M extends object>(
  target: T,
  methods: M & ThisType<T>,
): T & M {
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(target, name, { value });
  }
  return target as T & M;
}

class Base {
  static k = 2;
}

export const C = addStatics(Base, {
  a(x: number): number {
    return Base.k * x;
  },
});
