import { proxy, subscribe } from 'valtio/vanilla';

const target = { apples: 1 };
const basket = proxy(target);
subscribe(basket, () => console.log('changed'), true);

basket.apples = 2;
console.log(basket.apples);

target.apples = 3;
console.log(basket.apples);
