import { useSyncExternalStore } from 'react';
import type { Readable } from './store.ts';

/** Stores keep their initial value until hydration is over, so one getter serves both sides. */
export function useStore<T>(store: Readable<T>): T {
  return useSyncExternalStore(store.subscribe, store.get, store.get);
}
