// Fails with: The subclass got its parent's `k`
class Base {
  static k = 2;
}

export const addStatics = Object.assign;
export const C = addStatics(Base, { a: (x: number) => Base.k * x });
