class Temperature {
  readonly #degrees = 21;

  toJSON(): number {
    return this.#degrees;
  }
}

console.log(JSON.stringify({ inside: new Temperature() }));
