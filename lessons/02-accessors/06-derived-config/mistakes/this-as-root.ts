// Fails with: `b.x` should be `9`, but is `NaN`
export function makeSettings(): object {
  return {
    a: 1,
    b: {
      c: 3,
      d: { e: 5 },
      get x(): number {
        // @ts-expect-error: the group has no `a`.
        return this.a + this.c + this.d.e;
      },
    },
  };
}
