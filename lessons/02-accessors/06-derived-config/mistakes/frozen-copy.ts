// Fails with: `copy.b.x after copy.a = 100` should be `108`, but is `9`
export function makeSettings(): object {
  const root = {
    a: 1,
    b: {
      c: 3,
      d: { e: 5 },
      get x(): number {
        return root.a + this.c + this.d.e;
      },
    },
    sun: {
      elevation: 73,
      get zenith(): number {
        return 90 - this.elevation;
      },
    },
  };
  return root;
}

export function copySettings(source: { b: object; sun: object }): object {
  return { ...source, b: { ...source.b }, sun: { ...source.sun } };
}
