// Remembers the names that it gave out in a table that all registries share.
export class Entry {
  name: string | undefined;
}

const given = new WeakMap<Entry, string>();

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
    if ((given.get(entry) ?? key) !== key) {
      throw new Error(`This entry is already named ${entry.name}`);
    }
    given.set(entry, key);
    entry.name = key;
    this.history.push(key);
    return super.set(key, entry);
  }
}
