const square = {
  side: 3,
  get area(): number {
    return this.side ** 2;
  },
};

const withReceiver = new Proxy(square, {
  get(target, key, receiver) {
    console.log('with the receiver:', key);
    return Reflect.get(target, key, receiver);
  },
});
console.log(withReceiver.area);

const without = new Proxy(square, {
  get(target, key) {
    console.log('without it:', key);
    return Reflect.get(target, key);
  },
});
console.log(without.area);
