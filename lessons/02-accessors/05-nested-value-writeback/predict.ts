class Frame {
  #width = 50;
  get size() {
    return { width: this.#width };
  }
  set size(next) {
    this.#width = next.width;
  }
}

const frame = new Frame();
frame.size.width = 80;
console.log(frame.size.width);
