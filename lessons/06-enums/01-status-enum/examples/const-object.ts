const Power = { OFF: 0, ON: 1 } as const;
type PowerName = keyof typeof Power; // 'OFF' | 'ON'
type Power = (typeof Power)[PowerName]; // 0 | 1

// Object.keys is typed as string[], so the cast says which strings.
const names = Object.keys(Power) as PowerName[];
console.log(names);
console.log(names.find((name) => Power[name] === 1));

const stored: number = 99;
// @ts-expect-error: a `number` might be neither 0 nor 1.
const power: Power = stored;
