function makeOrder() {
  const order = {
    price: 2,
    line: {
      count: 1,
      get total(): number {
        return order.price * this.count;
      },
    },
  };
  return order;
}

// #region copies
const original = makeOrder();
original.line.count = 3;

const shallow = { ...original };
const deeper = { ...original, line: { ...original.line } };
const rebuilt = makeOrder();
rebuilt.price = original.price;
rebuilt.line.count = original.line.count;

for (const copy of [shallow, deeper, rebuilt]) {
  copy.price = 10;
  console.log(copy.line.total);
}
// #endregion
