class Reading {
  get value() {
    return 1;
  }
}
const literal = {
  get value() {
    return 1;
  },
};
console.log(JSON.stringify([new Reading(), literal]));
