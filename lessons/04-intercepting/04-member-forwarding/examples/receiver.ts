class Safe {
  #code = 42;
  open(): number {
    return this.#code;
  }
}

const safe = new Safe();
const bound = { open: safe.open.bind(safe) };
const bare = { open: safe.open };
console.log(bound.open());
try {
  bare.open();
} catch (error) {
  console.log((error as Error).name);
}
