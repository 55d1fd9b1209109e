export class Settings {
  #attribute_1 = 1;
  attribute_2 = 2;

  constructor() {
    // A subclass has yet to add its fields, so it seals for itself.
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
    if (new.target === ExtendedSettings) Object.seal(this);
  }
}

const saved = '{ "atribute_1": 10 }';
for (const Class of [Settings, ExtendedSettings]) {
  try {
    console.log(Object.assign(new Class(), JSON.parse(saved)));
  } catch (error) {
    console.log(String(error));
  }
}
