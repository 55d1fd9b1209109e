const basket: string[] = [];
console.log(basket.length > 0 ? 'basket has items' : 'basket is empty');

const age = 40;
console.log(0 < age && age < 18);
