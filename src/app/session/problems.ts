import { after, LatestWork } from '../../state/cancellation.ts';
import { createStore } from '../../state/store.ts';
import type { Snippet } from '../../snippet/snippet.ts';
import type { Problem, TypeService } from '../../typecheck/shared/types.ts';

/** The type checker waits for a gap in typing, so that it never takes a core from the run. */
const DELAY_MS = 400;

export interface ProblemsView {
  problems: Problem[];
  /** The text that the problems were found in. */
  text?: string;
  failure?: string;
}

const NONE: ProblemsView = { problems: [] };

/** Keeps the list of type errors in step with the text. */
export class Problems {
  readonly view = createStore(NONE);
  #noteAnswer: (() => void) | undefined;
  /** Settles when the checker has loaded and answered, or has failed to. */
  readonly firstAnswer = new Promise<void>((resolve) => (this.#noteAnswer = resolve));
  readonly #service: TypeService;
  readonly #work = new LatestWork();

  constructor(service: TypeService) {
    this.#service = service;
  }

  clear(): void {
    this.#work.cancel();
    this.view.set(NONE);
  }

  update(snippet: Snippet, typing = false): void {
    const signal = this.#work.start();
    after(typing ? DELAY_MS : 0, signal, () => void this.#check(snippet, signal));
  }

  async #check(snippet: Snippet, signal: AbortSignal): Promise<void> {
    const view = await this.#service.problems(snippet).then(
      (problems): ProblemsView => (problems.length > 0 ? { problems, text: snippet.text } : NONE),
      (error: Error): ProblemsView => ({ problems: [], failure: error.message }),
    );
    this.#noteAnswer?.();
    if (!signal.aborted) this.view.set(view);
  }
}
