// Fails with: `attribute_3` is read-only now
export class Settings {
  #attribute_1 = 1;
  attribute_2 = 2;

  constructor() {
    if (new.target === Settings) Object.seal(this);
  }

  get attribute_1(): number {
    return this.#attribute_1;
  }

  set attribute_1(value: number) {
    this.#attribute_1 = Math.round(value);
  }
}

export class ExtendedSettings extends Settings {
  attribute_3 = 3;

  constructor() {
    super();
    if (new.target === ExtendedSettings) Object.freeze(this);
  }
}
