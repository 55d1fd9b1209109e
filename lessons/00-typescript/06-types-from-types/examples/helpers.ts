const makeLamp = () => ({ colour: 'red', watts: 40 });

type Lamp = ReturnType<typeof makeLamp>;
type Bulb = Omit<Lamp, 'colour'>; // { watts: number }

type Level = 'off' | 'dim' | 100;
type Lit = Exclude<Level, 'off'>; // 'dim' | 100
type Word = Extract<Level, string>; // 'off' | 'dim'

const bulb: Bulb = { watts: 60 };
const lit: Lit = 100;
const word: Word = 'off';
console.log(bulb, lit, word);
