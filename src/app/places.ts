import type { SafeStorage } from '../storage/safe-storage.ts';

const KEY = 'places';
/** Browsers keep 50 to 100 entries in a tab's history. */
const KEPT = 100;

/** How far down the reader was at each entry of this tab's history. It outlives a reload. */
export class Places {
  readonly #storage: Pick<SafeStorage, 'get' | 'set'>;

  constructor(storage: Pick<SafeStorage, 'get' | 'set'>) {
    this.#storage = storage;
  }

  get(entry: string): number | undefined {
    const top = this.#read().get(entry);
    return typeof top === 'number' ? top : undefined;
  }

  set(entry: string, top: number): void {
    const places = this.#read();
    places.delete(entry);
    this.#storage.set(KEY, JSON.stringify([...places.set(entry, top)].slice(-KEPT)));
  }

  #read(): Map<unknown, unknown> {
    try {
      return new Map(JSON.parse(this.#storage.get(KEY) ?? '[]') as [unknown, unknown][]);
    } catch {
      return new Map();
    }
  }
}
