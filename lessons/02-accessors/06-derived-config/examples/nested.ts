const root = {
  value: 2,
  group: {
    value: 3,
    get product(): number {
      return root.value * this.value;
    },
  },
};

console.log(root.group.product);
root.value = 4;
root.group.value = 5;
console.log(root.group.product);
