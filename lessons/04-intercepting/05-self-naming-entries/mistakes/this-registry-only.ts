// Fails with: registry.set('yew', entry)
export class Entry {
  name: string | undefined;
}

export class Registry extends Map<string, Entry> {
  readonly history: string[] = [];

  constructor(pairs: Iterable<readonly [string, Entry]> = []) {
    super();
    for (const [key, entry] of pairs) this.set(key, entry);
  }

  override set(key: string, entry: Entry): this {
    if (!(entry instanceof Entry)) {
      throw new TypeError(`${key} must be an Entry`);
    }
    if ([...this.values()].includes(entry) && entry.name !== key) {
      throw new Error(`This entry is already named ${entry.name}`);
    }
    entry.name = key;
    this.history.push(key);
    return super.set(key, entry);
  }
}
