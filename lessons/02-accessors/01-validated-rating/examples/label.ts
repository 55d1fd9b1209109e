class Label {
  #text = '';

  get text(): string {
    console.log('The getter runs.');
    return this.#text;
  }

  set text(value: string) {
    console.log('The setter runs.');
    this.#text = value.toUpperCase();
  }
}

const label = new Label();
label.text = 'lathe';
console.log(label.text);
