// Fails with: `source.b.x after changing the copy` should be `9`
export function makeSettings(): Settings {
  const root: Settings = {
    a: 1,
    b: {
      c: 3,
      d: { e: 5 },
      get x() {
        return root.a + this.c + this.d.e;
      },
    },
    sun: {
      elevation: 73,
      get zenith() {
        return 90 - this.elevation;
      },
    },
  };
  return root;
}

interface Settings {
  a: number;
  b: { c: number; d: { e: number }; readonly x: number };
  sun: { elevation: number; readonly zenith: number };
}

export function copySettings(source: Settings): Settings {
  const copy = makeSettings();
  copy.a = source.a;
  copy.b.c = source.b.c;
  copy.b.d = source.b.d;
  copy.sun.elevation = source.sun.elevation;
  return copy;
}

export function parseSetting(text: string): number {
  const value = Number(text);
  if (text.trim() === '' || !Number.isFinite(value)) {
    throw new TypeError(`Not a number: "${text}"`);
  }
  return value;
}
