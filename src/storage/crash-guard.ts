import { fingerprint } from '../text/fingerprint.ts';
import type { Vault } from './vault.ts';

/** Marks code while it runs. A mark that outlives its page means that the tab went down. */
export class CrashGuard {
  readonly #vault: Vault;
  #mark: string | undefined;

  constructor(vault: Vault) {
    this.#vault = vault;
  }

  suspects(text: string): boolean {
    const mark = markOf(text);
    return mark !== this.#mark && this.#vault.get(mark) !== undefined;
  }

  enter(text: string): void {
    this.leave();
    this.#mark = markOf(text);
    this.#vault.set(this.#mark, '');
  }

  leave(): void {
    if (this.#mark) this.#vault.remove(this.#mark);
    this.#mark = undefined;
  }
}

const markOf = (text: string): string => `running:${fingerprint(text)}`;
