class Noisy extends Map<string, number> {
  field = console.log('field created');
  override set(key: string, value: number): this {
    console.log('set', key);
    return super.set(key, value);
  }
}

new Noisy([['foo1', 1]]);
