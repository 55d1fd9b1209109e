// Passes the inputs to one builder, lets the types be inferred, and has no parseSetting.
function build(a: number, c: number, e: number, elevation: number) {
  const root = {
    a,
    b: {
      c,
      d: { e },
      get x(): number {
        return root.a + root.b.c + root.b.d.e;
      },
    },
    sun: {
      elevation,
      get zenith(): number {
        return 90 - root.sun.elevation;
      },
    },
  };
  return root;
}

export const makeSettings = () => build(1, 3, 5, 73);

export function copySettings({ a, b, sun }: ReturnType<typeof build>) {
  return build(a, b.c, b.d.e, sun.elevation);
}
