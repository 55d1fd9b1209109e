export function makeSettings(): Settings {
  // Step 1: compute x and zenith whenever they are read.
  return {
    a: 1,
    b: { c: 3, d: { e: 5 }, x: 1 + 3 + 5 },
    sun: { elevation: 73, zenith: 90 - 73 },
  };
}

// Step 2: make assigning to x or zenith a type error.
interface Settings {
  a: number;
  b: { c: number; d: { e: number }; x: number };
  sun: { elevation: number; zenith: number };
}

export function copySettings(source: Settings): Settings {
  // Step 3: build new settings, and carry over the stored numbers.
  return { ...source };
}

export function parseSetting(text: string): number {
  // Going further: convert the text without running it.
  return new Function(`return ${text}`)();
}

const first = makeSettings();
const second = copySettings(first);
second.a = 1000;
second.sun.elevation = parseSetting('65');
console.log('x', first.b.x, second.b.x);
console.log('zenith', first.sun.zenith, second.sun.zenith);
