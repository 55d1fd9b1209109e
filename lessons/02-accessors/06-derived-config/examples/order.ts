interface Order {
  price: number;
  line: { count: number; readonly total: number };
}

function makeOrder(): Order {
  const order: Order = {
    price: 2,
    line: {
      count: 1,
      get total() {
        return order.price * this.count;
      },
    },
  };
  return order;
}

const tea = makeOrder();
const cake = makeOrder();
cake.price = 7;
console.log(tea.line.total, cake.line.total);
try {
  // @ts-expect-error: `total` is read-only.
  tea.line.total = 0;
} catch (error) {
  console.log(String(error));
}
