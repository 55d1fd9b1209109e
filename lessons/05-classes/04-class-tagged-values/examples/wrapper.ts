class Price {
  static cents = 250;
  static doubled(): number {
    return this.cents * 2;
  }
}

class Shown extends Price {}
Object.defineProperty(Shown, 'cents', {
  get() {
    return `${Reflect.get(Price, 'cents')} cents`;
  },
});
console.log(Shown.cents, Shown.doubled());

Object.defineProperty(Shown, 'doubled', {
  value: Price.doubled.bind(Price),
});
Price.cents = 300;
console.log(Shown.cents, Shown.doubled());
