const Power = { OFF: 0, ON: 1 } as const;
type Power = (typeof Power)[keyof typeof Power]; // 0 | 1

const stored: number = 99;
// @ts-expect-error: a number might be anything.
const power: Power = stored;

console.log(Object.keys(Power));
