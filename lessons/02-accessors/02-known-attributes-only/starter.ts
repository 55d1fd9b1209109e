export class Settings {
  // Step 1: this line lets the type checker accept any name.
  [name: string]: unknown;
  #attribute_1 = 1;
  attribute_2 = 2;

  // Step 2: add a constructor that seals a finished Settings.

  get attribute_1(): number {
    return this.#attribute_1;
  }

  set attribute_1(value: number) {
    this.#attribute_1 = Math.round(value);
  }
}

export class ExtendedSettings extends Settings {
  attribute_3 = 3;

  // Step 3: add a constructor that seals a finished ExtendedSettings.
}

const saved = '{ "atribute_1": 10 }';
for (const Class of [Settings, ExtendedSettings]) {
  try {
    console.log(Object.assign(new Class(), JSON.parse(saved)));
  } catch (error) {
    console.log(String(error));
  }
}
