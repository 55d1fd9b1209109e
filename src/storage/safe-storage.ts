import { createStore } from '../state/store.ts';

export const KEY_PREFIX = 'dunderland:';

export type Backend = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

/** Web storage that never throws. What it cannot store it holds in memory, and it says so. */
export class SafeStorage {
  readonly trouble = createStore<'full' | 'blocked' | undefined>(undefined);
  readonly lastStoredKey = createStore('');
  readonly #open: (() => Backend) | undefined;
  readonly #unsaved = new Map<string, string>();

  /** Even reading `localStorage` can throw, hence a function. With none, memory is all there is. */
  constructor(open?: () => Backend) {
    this.#open = open;
  }

  get(key: string): string | undefined {
    return (
      this.#unsaved.get(key) ??
      this.#try((backend) => backend.getItem(KEY_PREFIX + key)) ??
      undefined
    );
  }

  keys(prefix = ''): string[] {
    const stored =
      this.#try((backend) =>
        Array.from({ length: backend.length }, (_, at) => backend.key(at) ?? ''),
      ) ?? [];
    const ours = stored
      .filter((key) => key.startsWith(KEY_PREFIX))
      .map((key) => key.slice(KEY_PREFIX.length));
    return [...new Set([...ours, ...this.#unsaved.keys()])].filter((key) => key.startsWith(prefix));
  }

  /** Returns whether the value will outlive this page. Earlier failures get another try. */
  set(key: string, value: string): boolean {
    this.#unsaved.set(key, value);
    this.#flush();
    return !this.#unsaved.has(key);
  }

  remove(key: string): void {
    this.#unsaved.delete(key);
    this.#try((backend) => backend.removeItem(KEY_PREFIX + key));
    this.#flush();
  }

  hasUnsaved(prefix: string): boolean {
    return [...this.#unsaved.keys()].some((key) => key.startsWith(prefix));
  }

  #flush(): void {
    for (const [key, value] of this.#unsaved) {
      this.#try((backend) => {
        backend.setItem(KEY_PREFIX + key, value);
        this.#unsaved.delete(key);
        this.lastStoredKey.set(key);
      });
    }
    if (this.#unsaved.size === 0 && this.trouble.get() === 'full') this.trouble.set(undefined);
  }

  #try<T>(action: (backend: Backend) => T): T | undefined {
    try {
      return this.#open && action(this.#open());
    } catch (error) {
      this.trouble.set((error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked');
      return undefined;
    }
  }
}
