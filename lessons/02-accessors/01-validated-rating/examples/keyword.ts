class Dial {
  private secret = 1;
  readonly fixed = 1;
  #hidden = 1;

  get hidden(): number {
    return this.#hidden;
  }

  show(): void {
    console.log(this.secret, this.fixed, this.hidden);
  }
}

const dial = new Dial();
Object.assign(dial, { secret: 9, fixed: 9, '#hidden': 9 });
dial.show();
