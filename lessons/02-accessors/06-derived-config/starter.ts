interface Settings {
  a: number;
  b: { c: number; d: { e: number }; x: number };
  sun: { elevation: number; zenith: number };
}

export function makeSettings(): Settings {
  return {
    a: 1,
    b: { c: 3, d: { e: 5 }, x: 1 + 3 + 5 },
    sun: { elevation: 73, zenith: 90 - 73 },
  };
}

export function copySettings(source: Settings): Settings {
  return { ...source };
}

export function parseSetting(text: string): number {
  return new Function(`return ${text}`)();
}

const first = makeSettings();
const second = copySettings(first);
second.a = 1000;
second.sun.elevation = parseSetting('65');
console.log('x', first.b.x, second.b.x);
console.log('zenith', first.sun.zenith, second.sun.zenith);
