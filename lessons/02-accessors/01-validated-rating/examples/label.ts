class Label {
  #text = '';

  get text(): string {
    return this.#text;
  }

  set text(value: string) {
    this.#text = value.trim();
  }
}

const label = new Label();
label.text = '   lathe   ';
console.log(`[${label.text}]`);
