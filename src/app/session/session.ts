import type { Language } from '../../editor/engine.ts';
import type { PythonRun } from '../../python/python-run.ts';
import { LiveRun, type RunRequest } from '../../run/live-run.ts';
import { Runner } from '../../run/runner.ts';
import { isBusy } from '../../run/shared/types.ts';
import type { StartJob } from '../../sandbox/shared/protocol.ts';
import type { Snippet, SnippetOptions } from '../../snippet/snippet.ts';
import { LatestWork } from '../../state/cancellation.ts';
import { createStore, type Store } from '../../state/store.ts';
import type { Profile } from '../../storage/profile.ts';
import type { StepAddress } from '../../trace/shared/step-address.ts';
import type { TraceRun } from '../../trace/trace-run.ts';
import type { TypeService } from '../../typecheck/shared/types.ts';
import { CrashPause } from './crash-pause.ts';
import type { WorkDocument } from './document.ts';
import { Downloads, type DownloadParts } from './downloads.ts';
import { EditorText, type Storages } from './editor-text.ts';
import { ExampleVisits } from './example-visits.ts';
import { Grader } from './grader.ts';
import { Notices } from './notices.ts';
import { OptionHints } from './option-hints.ts';
import { Problems } from './problems.ts';
import { PythonSide } from './python-side.ts';
import { PythonTracing } from './python-tracing.ts';
import { Tracing } from './tracing.ts';

/** All that a session needs from the browser. */
export interface SessionParts extends DownloadParts {
  storages: Storages;
  profile: Profile;
  start: StartJob;
  types: TypeService;
  python: PythonRun;
  loadTracer(): Promise<TraceRun>;
  format(text: string, options: SnippetOptions): Promise<string>;
}

/** The workbench's state: the open document, its text, and all that follows from the text. */
export class Session {
  readonly document: Store<WorkDocument>;
  readonly code: EditorText;
  readonly python: PythonSide;
  /** Which text the editor shows. */
  readonly language = createStore<Language>('typescript');
  readonly downloads: Downloads;
  /** True while there is something for Stop to stop. */
  readonly busy = createStore(true);
  readonly notices = new Notices();
  readonly runner: Runner;
  readonly problems: Problems;
  readonly grader: Grader;
  readonly tracing: Tracing;
  readonly crashPause: CrashPause;
  readonly examples: ExampleVisits;
  readonly #parts: SessionParts;
  readonly #live: LiveRun;
  readonly #hints: OptionHints;
  /** The present run. Its compile, job and trace all follow this one signal. */
  readonly #run = new LatestWork();
  /** The checks end with their run, unless it only made way for an example. */
  readonly #grading = new LatestWork();
  readonly #pythonTracing: PythonTracing;
  /** Opening someone else's answer completes nothing. */
  #gradingOwnWork = false;

  constructor(initial: WorkDocument, parts: SessionParts) {
    const { storages, profile, start, types } = (this.#parts = parts);
    this.document = createStore(initial);
    this.examples = new ExampleVisits(this);
    this.runner = new Runner(start);
    this.#live = new LiveRun(parts.compiler, this.runner);
    this.problems = new Problems(types);
    this.downloads = new Downloads(parts, this.runner.view, this.problems.firstAnswer);
    this.tracing = new Tracing(parts.loadTracer);
    this.crashPause = new CrashPause(storages.storage, this.notices);
    this.code = new EditorText({
      ...storages,
      name: 'TypeScript',
      initial: initial.origin,
      notices: this.notices,
      onChange: (typing) => this.#follow(typing),
    });
    this.#hints = new OptionHints({
      code: this.code,
      run: this.runner.view,
      problems: this.problems.view,
      types,
      notices: this.notices,
    });
    this.python = new PythonSide(parts.python, storages, this.notices, profile);
    this.grader = new Grader({
      start,
      types,
      typesWanted: this.downloads.typesWanted,
      onComplete: (lessonId) => {
        if (this.#gradingOwnWork) profile.complete(lessonId);
      },
    });
    this.grader.use(initial.lesson);
    this.language.subscribe(() => this.#traceShownTab());
    this.#pythonTracing = new PythonTracing(this.tracing, this.python, () => this.#autoRun);
    const activities = [
      this.runner.view,
      this.grader.running,
      this.tracing.view,
      parts.python.view,
    ];
    for (const activity of activities) activity.subscribe(() => this.#noteActivity());
  }

  get shown(): EditorText {
    return this.language.get() === 'python' ? this.python.code : this.code;
  }

  get edited(): boolean {
    return this.code.edited || this.python.code.edited;
  }

  /** `keepChecks` leaves the task's results standing, on the way to an example and back. */
  open(document: WorkDocument, keepChecks = Boolean(document.example)): void {
    const { example, shared } = document;
    this.close(keepChecks);
    this.document.set(document);
    const ofLesson = Boolean(document.lesson ?? example ?? shared?.lessonId);
    this.code.open(document.key, document.origin, ofLesson);
    this.#hints.review();
    this.python.open(document);
    const pythonLeads = this.python.leads(document, this.code.inForce.text);
    this.language.set(example?.language ?? (pythonLeads ? 'python' : 'typescript'));
    if (!keepChecks) this.grader.use(document.lesson);
    const snippet = this.code.inForce;
    if (this.downloads.typesReleased) this.problems.update(snippet);
    this.downloads.expectEditsOf(document.starter?.compiled);

    this.crashPause.beginIfSuspect(snippet.text);
    const python = example?.language === 'python';
    // Try it asks for a run, whether or not auto-run is on.
    if (!python && !this.crashPause.on && (example || this.#autoRun || this.#isStarter)) this.run();
    else this.#pause();
    if (python) this.python.start();
  }

  /** Ends whatever is running, and forgets what belonged to the open document. */
  close(keepChecks = false): void {
    this.#run.cancel();
    this.crashPause.end();
    this.crashPause.guard.leave();
    if (!keepChecks) this.#dropChecks();
    this.problems.clear();
    this.#hints.clear();
    this.python.run.clear();
    this.tracing.close();
    this.notices.dismissPassing();
    this.runner.interrupt({ state: 'loading', entries: [], notRunReasons: [] });
  }

  /** Starts the type checker, once the editor is there or the text has changed. */
  warmUp(): void {
    if (this.downloads.typesReleased) return;
    this.downloads.releaseTypes();
    this.problems.update(this.code.inForce);
  }

  async format(): Promise<void> {
    const before = this.code.snippet.get();
    try {
      const text = await this.#parts.format(before.text, this.code.inForce.options);
      if (this.code.snippet.get() === before && text !== before.text)
        this.code.change({ ...before, text });
    } catch (error) {
      this.notices.show({ topic: 'edit', trouble: true, message: (error as Error).message });
    }
  }

  run(typing = false): void {
    const signal = this.#run.start();
    const snippet = this.code.inForce;
    const compiled = this.#isStarter ? this.document.get().starter?.compiled : undefined;
    this.crashPause.end();
    this.tracing.follow('typescript', snippet, typing, signal);
    const observe = this.#grade(snippet, typing);
    void this.#live.run({ snippet, signal, typing, compiled, observe });
    this.#markAsRunning();
  }

  trace(language = this.language.get(), step?: StepAddress): void {
    if (language === 'python') {
      this.#pythonTracing.open(step);
    } else {
      this.tracing.open(language, this.code.inForce, this.#run.signal, step);
      this.#markAsRunning();
    }
    this.language.set(language);
  }

  closeTrace(): void {
    this.#pythonTracing.closePanel();
  }

  runShown(): void {
    if (this.tracing.view.get().offered) this.trace();
    if (this.language.get() !== 'python') return this.run();
    this.python.start();
    this.#pythonTracing.follow(false);
  }

  stop(): void {
    this.python.run.stop();
    this.#pythonTracing.stop();
    if (!this.#typescriptBusy) return;
    this.#run.cancel();
    this.#grading.cancel();
    this.runner.stop();
    if (this.runner.view.get().state !== 'paused' && !this.#isExample) this.grader.markStopped();
  }

  resumeIfCleared(): void {
    if (!this.crashPause.needless) return;
    this.crashPause.end();
    this.#follow(false);
  }

  noticeOtherVersions(): void {
    this.code.noticeOtherVersions();
    this.python.code.noticeOtherVersions();
  }

  setAutoRun(on: boolean): void {
    this.#parts.profile.prefer('autoRun', on);
    if (on && this.runner.view.get().stale) this.run();
    if (on && this.tracing.view.get().outdated) this.#pythonTracing.follow(false);
  }

  get #autoRun(): boolean {
    return this.#parts.profile.preferences.get().autoRun;
  }

  /** The site's own starters are compiled already, and known to be safe. */
  get #isStarter(): boolean {
    return this.document.get().starter !== undefined && !this.code.edited;
  }

  get #isExample(): boolean {
    return this.document.get().example !== undefined;
  }

  get #typescriptBusy(): boolean {
    const tracing = this.tracing.busy && this.tracing.isOpenOn('typescript');
    return isBusy(this.runner.view.get()) || this.grader.running.get() || tracing;
  }

  /** An open panel follows the tab, but neither downloads Python nor runs paused code unasked. */
  #traceShownTab(): void {
    const language = this.language.get();
    if (!this.tracing.view.get().language || this.tracing.isOpenOn(language)) return;
    const ready =
      language === 'python'
        ? this.#pythonTracing.pythonWanted
        : this.runner.view.get().state !== 'paused';
    if (ready) this.trace();
    else this.tracing.offer(language);
  }

  #grade(snippet: Snippet, typing: boolean): RunRequest['observe'] {
    if (this.#isExample) return undefined;
    this.#gradingOwnWork = !this.document.get().shared || this.code.edited;
    return this.grader.follow(snippet, typing, this.#grading.start());
  }

  #dropChecks(): void {
    this.#grading.cancel();
    this.grader.invalidate();
  }

  #follow(typing: boolean): void {
    if (!this.#isExample) this.#dropChecks();
    if (this.#autoRun && !this.crashPause.on) this.run(typing);
    else this.#pause();
    this.warmUp();
    this.problems.update(this.code.inForce, typing);
  }

  #pause(): void {
    this.#run.cancel();
    this.tracing.outdate('typescript');
    this.runner.interrupt({ state: 'paused', notRunReasons: [] });
  }

  #markAsRunning(): void {
    if (this.#isStarter) this.crashPause.guard.leave();
    else this.crashPause.guard.enter(this.code.snippet.get().text);
  }

  /** Checks and traces run the code again, so the crash mark stays until they have ended too. */
  #noteActivity(): void {
    if (!this.#typescriptBusy) this.crashPause.guard.leave();
    const python = this.python.run.view.get();
    this.busy.set(this.#typescriptBusy || this.tracing.busy || isBusy(python));
  }
}
