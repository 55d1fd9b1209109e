import { BLOCK_LIMIT_MS, MAX_ENTRIES, MAX_OUTPUT_CHARACTERS } from '../../sandbox/shared/limits.ts';

/** `toLocaleString` would load the locale data, which holds up the first output by 25 ms. */
const count = (amount: number): string => String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',');

/** Why the site ended a run. */
export const STOP_MESSAGES = {
  blocked: `Stopped: the code ran for ${BLOCK_LIMIT_MS / 1000} seconds without a break. Is there an endless loop?`,
  flooded: `Stopped: the output reached its limit of ${count(MAX_ENTRIES)} entries or ${count(MAX_OUTPUT_CHARACTERS)} characters.`,
  stalled: 'Stopped: the code is awaiting a promise that nothing is left to settle.',
  crashed:
    'Stopped: the sandbox died, most likely from running out of memory. The next run gets a new one.',
  unstarted:
    'Stopped: the browser could not start the sandbox, so your code did not run. Try again.',
  invalid: 'Stopped: the sandbox sent a message that the page does not accept.',
} as const;

export type StopReason = keyof typeof STOP_MESSAGES;

export function isStopEvent<E extends { type: string }>(
  event: E,
): event is Extract<E, { type: StopReason }> {
  return Object.hasOwn(STOP_MESSAGES, event.type);
}
