export class Entry {
  name: string | undefined;
}

export class Registry extends Map<string, Entry> {
  readonly history: string[] = [];

  // Step 1: add a constructor that stores the pairs once `history` exists.

  override set(key: string, entry: Entry): this {
    // Step 2: refuse a value that is not an Entry.

    // Step 3: refuse an entry that has a different name.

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
