import type { SafeStorage } from './safe-storage.ts';

export interface Browser {
  userAgent: string;
  /** Plain http has none. */
  storage?: Partial<Pick<StorageManager, 'persist'>>;
}

const isWork = (key: string): boolean => /^(draft|done):/.test(key);

/** Asks the browser not to evict storage, once a visit, as soon as it holds some work. */
export function persistOnceThereIsWork(storage: SafeStorage, browser: Browser): void {
  // No API says whether asking prompts. Firefox does; Chromium and Safari, which carry this
  // name, decide in silence.
  if (!browser.userAgent.includes('AppleWebKit')) return;
  // A refusal leaves storage as it was, so there is nothing to report.
  const ask = (): void => void browser.storage?.persist?.().catch(() => undefined);
  if (storage.keys().some(isWork)) return ask();
  const stop = storage.lastStoredKey.subscribe(() => {
    if (!isWork(storage.lastStoredKey.get())) return;
    stop();
    ask();
  });
}
