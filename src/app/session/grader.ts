import { CheckRun, failureFor, passes } from '../../checks/check-run.ts';
import type { Lesson } from '../../lessons/shared/lesson.ts';
import type { RunRequest } from '../../run/live-run.ts';
import { typescriptSandbox } from '../../typescript/typescript-sandbox.ts';
import { typeService } from '../../typecheck/client.ts';
import type { Snippet } from '../../snippet/snippet.ts';

/** Checks wait for a gap in typing, so that the output has the machine to itself. */
const DELAY_MS = 300;

/** Decides when the open lesson's checks run, and notices when they all pass. */
export class Grader {
  readonly #run = new CheckRun(typescriptSandbox.start, typeService);
  readonly checks = this.#run.view;
  readonly #typesWanted: Promise<void>;
  #lesson: Lesson | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #round = 0;

  /** `typesWanted` holds back the type checker's download until it costs the reader nothing. */
  constructor(typesWanted: Promise<void>, onComplete: (lessonId: string) => void) {
    this.#typesWanted = typesWanted;
    this.checks.subscribe(() => {
      const checks = this.checks.get();
      if (this.#lesson && checks.length > 0 && checks.every(passes)) onComplete(this.#lesson.id);
    });
  }

  use(lesson: Lesson | undefined): void {
    this.invalidate();
    this.#lesson = lesson;
    this.#run.use(lesson?.checks);
  }

  invalidate(): void {
    this.#round += 1;
    clearTimeout(this.#timer);
    this.#run.invalidate();
  }

  stop(): void {
    this.#run.failPending('The run was stopped before this could be checked.');
  }

  /** Follows a run: checks start once its module has finished, and fail if it never does. */
  follow(snippet: Snippet, typing: boolean): RunRequest['observe'] {
    this.invalidate();
    if (!this.#lesson) return undefined;
    const round = this.#round;
    let decided = false;
    return (event, compiled) => {
      if (decided || round !== this.#round) return;
      if (event.type === 'unparsed') return this.#run.failPending('Your code does not compile.');
      const failure = failureFor(event);
      if (!failure && event.type !== 'evaluated') return;
      decided = true;
      const check = async (): Promise<void> => {
        if (failure) this.#run.failPending(failure, 'behaviour');
        else if (compiled) this.#run.checkBehaviour(compiled.code);
        await this.#typesWanted;
        if (round === this.#round) await this.#run.checkTypes(snippet);
      };
      this.#timer = setTimeout(() => void check(), typing ? DELAY_MS : 0);
    };
  }
}
