// Uses preventExtensions, and asks the instance for its class.
export class Settings {
  #attribute_1 = 1;
  attribute_2 = 2;

  constructor() {
    if (this.constructor === Settings) Object.preventExtensions(this);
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
    if (this.constructor === ExtendedSettings)
      Object.preventExtensions(this);
  }
}
