import { fingerprint } from '../text/fingerprint.ts';
import type { SafeStorage } from './safe-storage.ts';

/** Marks code while it runs. A mark that outlives its page means that the tab went down. */
export class CrashGuard {
  readonly #storage: SafeStorage;
  #mark: string | undefined;

  constructor(storage: SafeStorage) {
    this.#storage = storage;
  }

  suspects(text: string): boolean {
    const mark = markOf(text);
    return mark !== this.#mark && this.#storage.get(mark) !== undefined;
  }

  enter(text: string): void {
    this.leave();
    this.#mark = markOf(text);
    this.#storage.set(this.#mark, '');
  }

  leave(): void {
    if (this.#mark) this.#storage.remove(this.#mark);
    this.#mark = undefined;
  }
}

const markOf = (text: string): string => `running:${fingerprint(text)}`;
