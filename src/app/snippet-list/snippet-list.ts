import { createStore } from '../../state/store.ts';
import type { SafeStorage } from '../../storage/safe-storage.ts';
import { defaultName, FIRST_SNIPPET, listSnippets } from '../../storage/snippets.ts';
import type { ListedSnippet } from '../../storage/snippets.ts';
import type { Session } from '../session/session.ts';

/** The playground's snippets, as storage had them when last asked. */
export class SnippetList {
  readonly all = createStore<ListedSnippet[]>([
    { key: FIRST_SNIPPET, label: defaultName(FIRST_SNIPPET), deleted: false },
  ]);
  readonly #storage: SafeStorage;
  readonly #session: Session;

  constructor(storage: SafeStorage, session: Session) {
    this.#storage = storage;
    this.#session = session;
    session.document.subscribe(() => this.refresh());
    for (const { snippet } of [session.code, session.python.code]) {
      // An edit brings a deleted snippet back.
      snippet.subscribe(() => this.open?.deleted && this.refresh());
    }
  }

  get open(): ListedSnippet | undefined {
    return this.all.get().find(({ key }) => key === this.#session.document.get().key);
  }

  refresh(): void {
    this.all.set(listSnippets(this.#storage, this.#session.document.get().key));
  }
}
