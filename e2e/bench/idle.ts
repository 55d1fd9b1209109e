import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

const WINDOW_MS = 400;
const MAX_WINDOWS = 25;
const IDLE_SHARE = 0.9;

const idleMs = () => cpus().reduce((sum, { times }) => sum + times.idle, 0) / cpus().length;

/** A browser is busy with itself for a while after it starts, or closes a tab. */
export async function idleMachine(): Promise<void> {
  for (let tries = 0; tries < MAX_WINDOWS; tries++) {
    const before = idleMs();
    await sleep(WINDOW_MS);
    if (idleMs() - before >= WINDOW_MS * IDLE_SHARE) return;
  }
}
