import { isStopEvent, type StopReason } from '../../run/shared/endings.ts';
import type { SandboxEvent } from '../../sandbox/shared/protocol.ts';

const STOPPED: Record<StopReason, string> = {
  blocked: 'Your code did not finish. Is there an endless loop?',
  flooded: 'Your code printed too much to finish.',
  stalled: 'Your code awaits a promise that never settles.',
  crashed: 'The sandbox died while running your code.',
  unstarted: 'The browser could not start the sandbox. Run again.',
  invalid: 'The sandbox could not report a result.',
};

/** Why an event means that checks cannot go on, if it does. */
export function failureFor(event: SandboxEvent): string | undefined {
  if (isStopEvent(event)) return STOPPED[event.type];
  if (event.type !== 'uncaught') return undefined;
  const [summary = ''] = event.text.replace(/^Uncaught (?:\(in promise\) )?/, '').split('\n');
  return `Your code threw before this could be checked: \`${summary}\``;
}
