import type { ConsoleEntry, ConsoleLevel } from '../inspect/entry.ts';

/** An entry as the panel shows it: from the snippet's console, or the site's own (`system`). */
export interface OutputEntry extends Omit<ConsoleEntry, 'level'> {
  level: ConsoleLevel | 'system';
}
