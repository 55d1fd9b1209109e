class Reading {
  get value(): number {
    return 1;
  }
}
class Scaled extends Reading {
  get percent(): number {
    return this.value * 100;
  }
}

for (const { name, prototype } of [Scaled, Reading, Object]) {
  const getters = Object.getOwnPropertyNames(prototype).filter(
    (key) => Object.getOwnPropertyDescriptor(prototype, key)?.get,
  );
  console.log(name, getters);
}
