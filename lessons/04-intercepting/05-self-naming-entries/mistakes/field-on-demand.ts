// Fails with: Its initialiser runs after
export class Entry {
  name: string | undefined;
}

export class Registry extends Map<string, Entry> {
  history: string[] = [];

  override set(key: string, entry: Entry): this {
    entry.name = key;
    (this.history ??= []).push(key);
    return super.set(key, entry);
  }
}
