function contains(whole: object, part: object): boolean {
  return Object.entries(part).every(
    ([name, value]) =>
      Object.hasOwn(whole, name) && Reflect.get(whole, name) === value,
  );
}

const order = { item: 'tea', cups: 2 };
console.log(contains(order, { cups: 2 }));
console.log(contains(order, { cups: 3 }));
console.log(contains(order, { milk: undefined }));
