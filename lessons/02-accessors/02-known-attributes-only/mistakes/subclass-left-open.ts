// Fails with: `extended.atribute_1 = 7` should throw
export class Settings {
  attribute_1 = 1;
  attribute_2 = 2;
  constructor() {
    if (new.target === Settings) Object.seal(this);
  }
}

export class ExtendedSettings extends Settings {
  attribute_3 = 3;
}
