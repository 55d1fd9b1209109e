import type { Source } from '../../advice/shared/types.ts';
import type { OutputEntry } from '../../output/shared/types.ts';
import { Transcript } from '../../run/shared/transcript.ts';
import type { SandboxEvent } from '../../sandbox/shared/protocol.ts';
import { parseTraceMessage } from './messages.ts';
import type { Step } from './step.ts';

/** A transcript only adds to its array, and starts a new one when cleared. */
interface Moment {
  entries: readonly OutputEntry[];
  length: number;
}

/** Turns one traced run's events into its steps, and remembers the output at each. */
export class Recording {
  readonly steps: Step[] = [];
  readonly transcript: Transcript;
  thinned = false;
  readonly #finishes: Moment[] = [];
  #truncation: Moment | undefined;

  constructor(rewrite: (text: string) => string, source?: Source) {
    this.transcript = new Transcript({ rewrite, source });
  }

  get truncated(): boolean {
    return this.#truncation !== undefined;
  }

  /** False if the event is a malformed part of the trace. */
  accept(event: SandboxEvent): boolean {
    if (event.type !== 'trace') {
      this.transcript.accept(event);
      return true;
    }
    const message = parseTraceMessage(event.message);
    if (!message) return false;
    if (message.type === 'thinned') this.thinned = true;
    else if (message.type === 'truncated') this.#truncation = this.#now();
    else if (message.index > this.steps.length) return false;
    else {
      this.steps[message.index] = message.step;
      if (message.finished) this.#finishes[message.index] = this.#now();
    }
    return true;
  }

  /** A step that never finished gets all that was printed while recording went on. */
  readonly outputAt = (step: number): readonly OutputEntry[] => {
    const { entries, length } = this.#finishes[step] ?? this.#truncation ?? this.#now();
    return entries.slice(0, length);
  };

  #now(): Moment {
    const { entries } = this.transcript;
    return { entries, length: entries.length };
  }
}
