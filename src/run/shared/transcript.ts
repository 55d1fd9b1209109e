import type { Source } from '../../advice/shared/types.ts';
import type { Locator } from '../../compiler/shared/source-map.ts';
import type { ConsoleEntry } from '../../inspect/shared/entry.ts';
import type { OutputEntry } from '../../output/shared/types.ts';
import { createOutputBudget } from '../../sandbox/shared/budget.ts';
import type { SandboxEvent } from '../../sandbox/shared/protocol.ts';
import { isStopEvent, STOP_MESSAGES } from './endings.ts';
import type { RunState } from './types.ts';

/** What ties a run's output to the learner's text. */
export interface Origin {
  /** Puts places in the compiled code into the learner's terms. */
  rewrite?(text: string): string;
  /** Gives each entry its line. */
  locate?: Locator;
  /** Goes with an uncaught error. */
  source?: Source;
}

/** Turns one run's events into its entries and its state. */
export class Transcript {
  state: RunState;
  entries: OutputEntry[] = [];
  readonly #fits = createOutputBudget();
  readonly #rewrite: (text: string) => string;
  readonly #locate: Locator | undefined;
  readonly #source: Source | undefined;
  #cleared = 0;

  constructor({ rewrite = (text) => text, locate, source }: Origin, state: RunState = 'running') {
    this.#source = source;
    this.#locate = locate;
    this.state = state;
    this.#rewrite = rewrite;
  }

  /** True once nothing more can be added. `done` is not final: late work may still report. */
  get closed(): boolean {
    return this.state === 'error' || this.state === 'stopped';
  }

  accept(event: SandboxEvent): void {
    if (this.closed) return;
    if (isStopEvent(event)) return this.stop(STOP_MESSAGES[event.type]);
    switch (event.type) {
      case 'entry':
        if (this.#fits(event.entry.text)) this.entries.push(this.#translate(event.entry));
        else this.stop(STOP_MESSAGES.flooded);
        break;
      case 'amend': {
        const at = event.index - this.#cleared;
        const entry = this.entries[at];
        if (entry) this.entries[at] = this.#translate(event.entry, entry.line);
        break;
      }
      case 'append': {
        const at = event.index - this.#cleared;
        const entry = this.entries[at];
        if (!this.#fits(event.text, 0)) this.stop(STOP_MESSAGES.flooded);
        else if (entry) this.entries[at] = { ...entry, text: entry.text + event.text };
        break;
      }
      case 'clear':
        this.#cleared += this.entries.length;
        this.entries = [];
        break;
      case 'uncaught':
        this.entries.push({
          level: 'error',
          text: this.#rewrite(event.text),
          depth: 0,
          source: this.#source,
        });
        this.state = 'error';
        break;
      case 'idle':
        this.state = 'done';
        break;
      case 'started':
      case 'busy':
        this.state = 'running';
        break;
    }
  }

  stop(message: string): void {
    this.entries.push({ level: 'system', text: message, depth: 0 });
    this.state = 'stopped';
  }

  #translate({ site, ...entry }: ConsoleEntry, knownLine?: number): OutputEntry {
    for (const node of entry.snapshot?.nodes ?? []) node.preview = this.#rewrite(node.preview);
    const line = site ? this.#locate?.(site)?.line : knownLine;
    const text = this.#rewrite(entry.text);
    return line === undefined ? { ...entry, text } : { ...entry, text, line };
  }
}
