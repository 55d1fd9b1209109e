const PRICES = new Map<PropertyKey, number>([
  ['tea', 2],
  ['cake', 5],
]);

type Bill = { total: number; tea: () => Bill; cake: () => Bill };

function bill(total: number): Bill {
  const plain = { total };
  return new Proxy(plain, {
    get(target, key) {
      const price = PRICES.get(key);
      if (price === undefined) return Reflect.get(target, key);
      return () => bill(total + price);
    },
  }) as Bill;
}

const order = bill(0).tea().tea();
const addCake = order.cake;
console.log(addCake().total, order.total);
