export class Entry {
  name: string | undefined;
}

export class Registry extends Map<string, Entry> {
  readonly history: string[] = [];

  override set(key: string, entry: Entry): this {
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
