// Fails with: `attribute_2` is read-only now
export class Settings {
  attribute_1 = 1;
  attribute_2 = 2;
  constructor() {
    if (new.target === Settings) Object.freeze(this);
  }
}

export class ExtendedSettings extends Settings {
  attribute_3 = 3;
  constructor() {
    super();
    if (new.target === ExtendedSettings) Object.freeze(this);
  }
}
