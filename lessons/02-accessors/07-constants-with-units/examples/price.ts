class Price {
  constructor(readonly amount: number) {}

  valueOf(): number {
    return this.amount;
  }

  toString(): string {
    return `EUR ${this.amount}`;
  }
}

const price = new Price(4.5);
console.log(+price, Number(price));
console.log(`${price}`, String(price));
