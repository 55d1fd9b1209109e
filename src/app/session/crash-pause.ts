import { CrashGuard } from '../../storage/crash-guard.ts';
import type { SafeStorage } from '../../storage/safe-storage.ts';
import type { Notices } from './notices.ts';

const TOPIC = 'paused';

/** Keeps code that was running when the tab went down from running again until the reader asks. */
export class CrashPause {
  readonly guard: CrashGuard;
  readonly #notices: Notices;
  #pausedText: string | undefined;

  constructor(storage: SafeStorage, notices: Notices) {
    this.guard = new CrashGuard(storage);
    this.#notices = notices;
  }

  /** It stays on through edits: mending such code takes several keystrokes, and none may run it. */
  get on(): boolean {
    return this.#pausedText !== undefined;
  }

  beginIfSuspect(text: string): void {
    if (!this.guard.suspects(text)) return;
    this.#pausedText = text;
    this.#notices.show({
      topic: TOPIC,
      trouble: true,
      message:
        'This code was running when the tab last went down, so it is paused. Press Run when you are ready.',
    });
  }

  /** A mark that another tab takes away was that tab's run, and no crash. */
  get needless(): boolean {
    return this.#pausedText !== undefined && !this.guard.suspects(this.#pausedText);
  }

  end(): void {
    this.#pausedText = undefined;
    this.#notices.dismiss(TOPIC);
  }
}
