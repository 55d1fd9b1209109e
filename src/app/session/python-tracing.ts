import { LatestWork } from '../../state/cancellation.ts';
import type { StepAddress } from '../../trace/shared/step-address.ts';
import type { PythonSide } from './python-side.ts';
import type { Tracing } from './tracing.ts';

/** Keeps the trace panel in step with the Python text, apart from the TypeScript's run. */
export class PythonTracing {
  /** Python has been asked for, so a change of tabs may trace it. */
  pythonWanted = false;
  readonly #tracing: Tracing;
  readonly #python: PythonSide;
  readonly #work = new LatestWork();

  constructor(tracing: Tracing, python: PythonSide, autoRun: () => boolean) {
    this.#tracing = tracing;
    this.#python = python;
    python.run.view.subscribe(() => {
      if (python.run.view.get()) this.pythonWanted = true;
    });
    python.code.snippet.subscribe(() => {
      if (autoRun()) return this.follow(true);
      this.#work.cancel();
      tracing.outdate('python');
    });
  }

  open(step?: StepAddress): void {
    this.pythonWanted = true;
    this.#tracing.open('python', this.#python.code.inForce, this.#work.signal, step);
  }

  /** Traces again, if the panel is open on Python. */
  follow(typing: boolean): void {
    this.#tracing.follow('python', this.#python.code.inForce, typing, this.#work.signal);
  }

  stop(): void {
    if (this.#tracing.busy) this.#work.cancel();
  }

  /** Python's output was the trace's, so an ordinary run takes over from one that had ended. */
  closePanel(): void {
    const { language, trace, outdated } = this.#tracing.view.get();
    this.#tracing.close();
    const ended = trace && !trace.run.stale && /^(?:done|error)$/.test(trace.run.state);
    if (language === 'python' && ended && !outdated && !this.#python.run.view.get())
      this.#python.start();
  }
}
