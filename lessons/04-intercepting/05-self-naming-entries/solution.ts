export class Entry {
  name: string | undefined;
}

export class Registry extends Map<string, Entry> {
  readonly history: string[] = [];

  constructor(pairs: Iterable<readonly [string, Entry]> = []) {
    // Given the pairs, Map would call `set` before `history` exists.
    super();
    for (const [key, entry] of pairs) this.set(key, entry);
  }

  override set(key: string, entry: Entry): this {
    // The checker lets a lookalike such as `{ name: 'x' }` through.
    if (!(entry instanceof Entry)) {
      throw new TypeError(`${key} must be an Entry`);
    }
    if (entry.name !== undefined && entry.name !== key) {
      throw new Error(`This entry is already named ${entry.name}`);
    }
    entry.name = key;
    this.history.push(key);
    return super.set(key, entry);
  }
}

try {
  const foos = new Registry([['foo1', new Entry()]]);
  foos.set('foo2', new Entry());
  console.log(foos.get('foo1')?.name, foos.get('foo2')?.name);
  console.log(foos.history);
} catch (error) {
  console.log(String(error));
}
