// Fails with: Seal only in the last constructor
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
