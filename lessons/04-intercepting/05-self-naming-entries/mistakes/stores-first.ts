// Fails with: the damage was done
export class Entry {
  name: string | undefined;
}

export class Registry extends Map<string, Entry> {
  history: string[] = [];

  override set(key: string, entry: Entry): this {
    super.set(key, entry);
    entry.name ??= key;
    if (entry.name !== key) throw new Error('Already named');
    this.history.push(key);
    return this;
  }
}
