// #region early
class Early extends Map<string, number> {
  field = console.log('Early: field created');

  override set(key: string, value: number): this {
    console.log('Early: set', key);
    return super.set(key, value);
  }
}

new Early([['foo1', 1]]);
// #endregion

// #region later
class Later extends Map<string, number> {
  field = console.log('Later: field created');

  constructor(pairs: Iterable<readonly [string, number]> = []) {
    super();
    for (const [key, value] of pairs) this.set(key, value);
  }

  override set(key: string, value: number): this {
    console.log('Later: set', key);
    return super.set(key, value);
  }
}

new Later([['foo1', 1]]);
// #endregion
