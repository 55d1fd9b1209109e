import type { Source } from '../../advice/shared/types.ts';
import type { ConsoleEntry, ConsoleLevel } from '../../inspect/shared/entry.ts';

/** An entry as the panel shows it: from the snippet's console, or the site's own (`system`). */
export interface OutputEntry extends Omit<ConsoleEntry, 'level' | 'site'> {
  level: ConsoleLevel | 'system';
  /** The line of the source that printed it, where that is known. */
  line?: number;
  /** On the error that ended or prevented a run: the text that failed, for advice to read. */
  source?: Source;
}
