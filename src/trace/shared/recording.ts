import type { Source } from '../../advice/shared/types.ts';
import type { OutputEntry } from '../../output/shared/types.ts';
import { Transcript } from '../../run/shared/transcript.ts';
import type { SandboxEvent } from '../../sandbox/shared/protocol.ts';
import { parseTraceMessage } from './messages.ts';
import type { ObjectView, Step } from './step.ts';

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
  /** By object: its latest name, and the steps that show it. */
  readonly #names = new Map<number, string>();
  readonly #showings = new Map<number, Set<number>>();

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
    else if (message.type === 'renamed') this.#rename(message.id, message.name);
    else if (message.index > this.steps.length) return false;
    else {
      this.#store(message.index, message.step);
      if (message.finished) this.#finishes[message.index] = this.#now();
    }
    return true;
  }

  /** A step that never finished gets all that was printed while recording went on. */
  readonly outputAt = (step: number): readonly OutputEntry[] => {
    const { entries, length } = this.#finishes[step] ?? this.#truncation ?? this.#now();
    return entries.slice(0, length);
  };

  #store(index: number, step: Step): void {
    const named = <View extends Omit<ObjectView, 'handler'>>(view: View): View => {
      this.#showings.set(view.id, (this.#showings.get(view.id) ?? new Set<number>()).add(index));
      return { ...view, name: this.#names.get(view.id) ?? view.name };
    };
    const chain = step.chain.map((view) =>
      named(view.handler ? { ...view, handler: named(view.handler) } : view),
    );
    // A primitive receiver is not the chain's first link.
    const isFirstLink = chain[0] && step.receiver === step.chain[0]!.name;
    this.steps[index] = { ...step, chain, ...(isFirstLink && { receiver: chain[0]!.name }) };
  }

  #rename(id: number, name: string): void {
    this.#names.set(id, name);
    for (const index of this.#showings.get(id) ?? []) this.#store(index, this.steps[index]!);
  }

  #now(): Moment {
    const { entries } = this.transcript;
    return { entries, length: entries.length };
  }
}
