// Fails with: A bare `k` is the outer variable
const k = 10;

class Base {
  static k = 2;
}

export const addStatics = Object.assign;
export const C = addStatics(Base, { a: (x: number) => k * x });
