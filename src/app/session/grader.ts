import { CheckRun, type CheckView, passes } from '../../checks/check-run.ts';
import { failureFor } from '../../checks/shared/failure.ts';
import { isRequired } from '../../checks/shared/steps.ts';
import type { Lesson } from '../../lessons/shared/lesson.ts';
import type { RunRequest } from '../../run/live-run.ts';
import type { StartJob } from '../../sandbox/shared/protocol.ts';
import { after, onAbort } from '../../state/cancellation.ts';
import { createStore, type Readable } from '../../state/store.ts';
import type { TypeService } from '../../typecheck/shared/types.ts';
import type { Snippet } from '../../snippet/snippet.ts';

/** Checks wait for a gap in typing, so that the output has the machine to itself. */
const DELAY_MS = 300;

export interface GraderParts {
  start: StartJob;
  types: TypeService;
  /** Holds back the type checker's download until it costs the reader nothing. */
  typesWanted: Promise<void>;
  onComplete(lessonId: string): void;
}

/** Decides when the open lesson's checks run, and notices when the required ones pass. */
export class Grader {
  readonly checks: Readable<readonly CheckView[]>;
  /** True while the checks are running the learner's code, or are about to. */
  readonly running = createStore(false);
  readonly #run: CheckRun;
  readonly #typesWanted: Promise<void>;
  #lesson: Lesson | undefined;

  constructor({ start, types, typesWanted, onComplete }: GraderParts) {
    this.#run = new CheckRun(start, types);
    this.#typesWanted = typesWanted;
    this.checks = this.#run.view;
    this.checks.subscribe(() => {
      const checks = this.checks.get().filter(isRequired);
      if (this.#lesson && checks.length > 0 && checks.every(passes)) onComplete(this.#lesson.id);
    });
  }

  use(lesson: Lesson | undefined): void {
    this.#lesson = lesson;
    this.#run.use(lesson?.checks);
  }

  /** The text has changed, so no result stands. */
  invalidate(): void {
    this.#run.invalidate();
  }

  markStopped(): void {
    this.#run.failPending('The run was stopped before this could be checked.');
  }

  /** Follows a run: checks start once its module has finished, and fail if it never does. */
  follow(snippet: Snippet, typing: boolean, signal: AbortSignal): RunRequest['observe'] {
    this.invalidate();
    if (!this.#lesson) return undefined;
    onAbort(signal, () => this.running.set(false));
    let decided = false;
    return (event, compiled) => {
      if (decided || signal.aborted) return;
      if (event.type === 'unparsed') return this.#run.failPending('Your code does not compile.');
      const failure = failureFor(event);
      if (!failure && event.type !== 'evaluated') return;
      decided = true;
      this.running.set(!failure);
      after(typing ? DELAY_MS : 0, signal, () => {
        if (failure) this.#run.failPending(failure, 'behaviour');
        else if (compiled) void this.#checkBehaviour(compiled.code, signal);
        void this.#checkTypes(snippet, signal);
      });
    };
  }

  async #checkBehaviour(code: string, signal: AbortSignal): Promise<void> {
    await this.#run.checkBehaviour(code, signal);
    if (!signal.aborted) this.running.set(false);
  }

  async #checkTypes(snippet: Snippet, signal: AbortSignal): Promise<void> {
    await this.#typesWanted;
    if (!signal.aborted) await this.#run.checkTypes(snippet, signal);
  }
}
