const basket: string[] = [];
console.log(basket ? 'basket has items' : 'basket is empty');

const age = 40;
// @ts-expect-error
console.log(0 < age < 18);
