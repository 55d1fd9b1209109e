import type { Progress } from '../lessons/progress.ts';
import { createStore } from '../state/store.ts';
import { readRecord, readRecords, writeRecord } from './records.ts';
import type { Vault } from './vault.ts';

export interface Preferences {
  theme: string;
  autoRun: boolean;
  inlineValues: boolean;
}

const DEFAULTS: Preferences = { theme: 'system', autoRun: true, inlineValues: true };

/** Progress and preferences. Each fact has its own key, so two tabs never write over each other. */
export class Profile {
  readonly progress = createStore<Progress>({ completed: new Set() });
  readonly preferences = createStore(DEFAULTS);
  readonly #vault: Vault;

  constructor(vault: Vault) {
    this.#vault = vault;
  }

  load(): void {
    const lastVisited = readRecord(this.#vault, 'pref', 'lastVisited');
    this.progress.set({
      completed: new Set(readRecords(this.#vault, 'done').map(([id]) => id)),
      lastVisited: typeof lastVisited === 'string' ? lastVisited : undefined,
    });
    const stored = readRecords(this.#vault, 'pref').filter(
      ([name, value]) => typeof value === typeof DEFAULTS[name as keyof Preferences],
    );
    this.preferences.set({ ...DEFAULTS, ...Object.fromEntries(stored) });
  }

  complete(lessonId: string): void {
    if (this.progress.get().completed.has(lessonId)) return;
    writeRecord(this.#vault, 'done', lessonId, true);
    this.load();
  }

  visit(lessonId: string): void {
    writeRecord(this.#vault, 'pref', 'lastVisited', lessonId);
    this.load();
  }

  prefer<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
    writeRecord(this.#vault, 'pref', name, value);
    this.load();
  }
}
