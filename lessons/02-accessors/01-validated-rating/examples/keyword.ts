class Dial {
  private soft = 1;
  #hard = 1;

  show(): void {
    console.log(this.soft, this.#hard);
  }
}

const dial = new Dial();
Object.assign(dial, { soft: 9, '#hard': 9 });
dial.show();
