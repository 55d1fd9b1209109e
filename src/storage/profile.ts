import type { Progress } from '../lessons/progress.ts';
import { createStore } from '../state/store.ts';
import { readRecord, readRecords, writeRecord } from './records.ts';
import type { SafeStorage } from './safe-storage.ts';

export interface Preferences {
  theme: string;
  autoRun: boolean;
  inlineValues: boolean;
  /** The editor's text size: `small`, `medium`, `large` or `largest`. */
  fontSize: string;
  /** Wraps long lines. Touch screens and narrow ones always do. */
  wrapLines: boolean;
}

const DEFAULTS: Preferences = {
  theme: 'system',
  autoRun: true,
  inlineValues: true,
  fontSize: 'medium',
  wrapLines: false,
};

/** Progress and preferences. Each fact has its own key, so two tabs never write over each other. */
export class Profile {
  readonly progress = createStore<Progress>({ completed: new Set() });
  readonly preferences = createStore(DEFAULTS);
  readonly #storage: SafeStorage;

  constructor(storage: SafeStorage) {
    this.#storage = storage;
  }

  load(): void {
    const lastVisited = readRecord(this.#storage, 'pref', 'lastVisited');
    this.progress.set({
      completed: new Set(readRecords(this.#storage, 'done').map(([id]) => id)),
      lastVisited: typeof lastVisited === 'string' ? lastVisited : undefined,
    });
    const stored = readRecords(this.#storage, 'pref').filter(
      ([name, value]) => typeof value === typeof DEFAULTS[name as keyof Preferences],
    );
    this.preferences.set({ ...DEFAULTS, ...Object.fromEntries(stored) });
  }

  complete(lessonId: string): void {
    if (this.progress.get().completed.has(lessonId)) return;
    writeRecord(this.#storage, 'done', lessonId, true);
    this.load();
  }

  visit(lessonId: string): void {
    writeRecord(this.#storage, 'pref', 'lastVisited', lessonId);
    this.load();
  }

  prefer<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
    writeRecord(this.#storage, 'pref', name, value);
    this.load();
  }
}
