const input: unknown = '41';
const wrong = input as number;
console.log(wrong + 1, typeof wrong);

const ages = new Map([['Ada', 36]]);
console.log(ages.get('Ada')! + 1);

const sides = ['left', 'right'] as const;
const first: 'left' = sides[0];
console.log(first);
