const LONGEST_WAIT_MS = 1000;

/** Calls back when the page has nothing to do, or soon in any case. Safari cannot tell, and waits. */
export function whenIdle(callback: () => void): void {
  if ('requestIdleCallback' in self) requestIdleCallback(callback, { timeout: LONGEST_WAIT_MS });
  else setTimeout(callback, LONGEST_WAIT_MS);
}
