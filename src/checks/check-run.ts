import { packagesOfRun } from '../packages/load.ts';
import type { JobPackages } from '../packages/shared/modules.ts';
import type { Listener, StartJob } from '../sandbox/shared/protocol.ts';
import { LatestWork, onAbort } from '../state/cancellation.ts';
import { createStore } from '../state/store.ts';
import type { Snippet } from '../snippet/snippet.ts';
import type { TypeService } from '../typecheck/shared/types.ts';
import { failureFor } from './shared/failure.ts';
import { isRequired } from './shared/steps.ts';
import { runTypeCheck } from './shared/type-checks.ts';
import type { BuiltChecks, CheckOutcome, CheckSpec, Step } from './shared/types.ts';

export interface CheckView {
  name: string;
  step?: Step;
  pending: boolean;
  /** While a check is pending this is its last result, which holds the list's layout still. */
  outcome?: CheckOutcome;
}

function unchecked(specs: CheckSpec[]): CheckView[] {
  return specs.map(({ name, step }) => ({ name, step, pending: true }));
}

/**
 * Runs a lesson's checks. Behaviour is checked in a worker of its own, so what the checks print,
 * throw or loop on never reaches the learner's output.
 */
export class CheckRun {
  readonly view = createStore<readonly CheckView[]>([]);
  readonly #start: StartJob;
  readonly #types: TypeService;
  #checks: BuiltChecks | undefined;
  readonly #job = new LatestWork();

  constructor(start: StartJob, types: TypeService) {
    this.#start = start;
    this.#types = types;
  }

  use(checks: BuiltChecks | undefined): void {
    this.#checks = checks;
    this.view.set(unchecked(checks?.specs ?? []));
  }

  /** The text has changed, so no result stands. */
  invalidate(): void {
    if (this.view.get().every((check) => check.pending)) return;
    this.view.set(this.view.get().map((check) => ({ ...check, pending: true })));
  }

  /** Settles when every behaviour check has a result, or `signal` is aborted. */
  checkBehaviour(code: string, signal: AbortSignal): Promise<void> {
    const unfinished = (): boolean =>
      this.view.get().some((_, index) => this.#isPending(index, 'behaviour'));
    if (!this.#checks || !unfinished()) return Promise.resolve();
    const listener: Listener = (event) => {
      const failure = failureFor(event);
      if (failure) this.failPending(failure, 'behaviour');
      if (event.type === 'check' && this.#isPending(event.index, 'behaviour')) {
        this.#record(event.index, event.outcome);
      }
      if (!unfinished()) this.#job.cancel();
    };
    const job = this.#job.start(signal);
    const checks = this.#checks.code;
    const start = (packages?: JobPackages): void =>
      this.#start({ type: 'check', code, checks, packages }, listener, job);
    const imported = packagesOfRun(code);
    if (imported) void imported.then(start);
    else start();
    return new Promise((resolve) => onAbort(job, resolve));
  }

  async checkTypes(snippet: Snippet, signal: AbortSignal): Promise<void> {
    for (const [index, spec] of this.#checks?.specs.entries() ?? []) {
      if (spec.kind !== 'types') continue;
      const outcome = await runTypeCheck(this.#types, snippet, spec).catch(
        (error: Error): CheckOutcome => ({ result: 'fail', message: error.message }),
      );
      if (signal.aborted) return;
      this.#record(index, outcome);
    }
  }

  failPending(message: string, kind?: CheckSpec['kind']): void {
    this.view.get().forEach((_, index) => {
      if (this.#isPending(index, kind)) this.#record(index, { result: 'fail', message });
    });
  }

  #isPending(index: number, kind?: CheckSpec['kind']): boolean {
    const matches = !kind || this.#checks?.specs[index]?.kind === kind;
    return matches && this.view.get()[index]?.pending === true;
  }

  #record(index: number, outcome: CheckOutcome): void {
    const check = this.view.get()[index];
    if (check) this.view.set(this.view.get().with(index, { ...check, pending: false, outcome }));
  }
}

export function passes(check: CheckView): boolean {
  return !check.pending && check.outcome?.result === 'pass';
}

export interface Score {
  passed: number;
  total: number;
  complete: boolean;
}

/** Scores one step, or else the required checks. A pending check counts by its last result. */
export function scoreOf(checks: readonly CheckView[], step?: Step): Score {
  const counted = checks.filter((check) => (step ? check.step === step : isRequired(check)));
  const passed = counted.filter(({ outcome }) => outcome?.result === 'pass').length;
  return { passed, total: counted.length, complete: passed > 0 && passed === counted.length };
}
