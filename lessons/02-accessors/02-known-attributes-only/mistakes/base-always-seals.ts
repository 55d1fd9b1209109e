// Fails with: Making a subclass of `Settings` with a new field threw
export class Settings {
  attribute_1 = 1;
  attribute_2 = 2;
  constructor() {
    Object.seal(this);
  }
}

export class ExtendedSettings extends Settings {
  attribute_3 = 3;
}
