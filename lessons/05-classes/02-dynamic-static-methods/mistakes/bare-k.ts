// Fails with: A bare `k` would give that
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

const k = 10;

class Base {
  static k = 2;
}

export const C = addStatics(Base, {
  a(x: number): number {
    return k * x;
  },
});
