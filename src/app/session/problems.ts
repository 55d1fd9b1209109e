import { createStore } from '../../state/store.ts';
import type { Snippet } from '../../snippet/snippet.ts';
import type { Problem, TypeService } from '../../typecheck/shared/types.ts';

/** The type checker waits for a gap in typing, so that it never takes a core from the run. */
const DELAY_MS = 400;

export interface ProblemsView {
  problems: Problem[];
  failure?: string;
}

const NONE: ProblemsView = { problems: [] };

/** Keeps the list of type errors in step with the text. */
export class Problems {
  readonly view = createStore(NONE);
  readonly #service: TypeService;
  #latest: Snippet | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(service: TypeService) {
    this.#service = service;
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#latest = undefined;
    this.view.set(NONE);
  }

  update(snippet: Snippet, typing = false): void {
    clearTimeout(this.#timer);
    this.#latest = snippet;
    this.#timer = setTimeout(() => void this.#check(snippet), typing ? DELAY_MS : 0);
  }

  async #check(snippet: Snippet): Promise<void> {
    const view = await this.#service.problems(snippet).then(
      (problems): ProblemsView => (problems.length > 0 ? { problems } : NONE),
      (error: Error): ProblemsView => ({ problems: [], failure: error.message }),
    );
    if (snippet === this.#latest) this.view.set(view);
  }
}
