import { WorkerCompiler } from '../../compiler/client.ts';
import type { Language } from '../../editor/engine.ts';
import { formatTypeScript } from '../../editor/format.ts';
import { LiveRun } from '../../run/live-run.ts';
import { Runner } from '../../run/runner.ts';
import { typescriptSandbox } from '../../typescript/typescript-sandbox.ts';
import { createStore, type Store } from '../../state/store.ts';
import { CrashGuard } from '../../storage/crash-guard.ts';
import type { Profile } from '../../storage/profile.ts';
import type { StepAddress } from '../../trace/shared/step-address.ts';
import { typeService } from '../../typecheck/client.ts';
import { afterPaint } from '../../ui/after-paint.ts';
import { EditorText, type Storages } from './editor-text.ts';
import type { WorkDocument } from './document.ts';
import { Grader } from './grader.ts';
import { Notices } from './notices.ts';
import { Problems } from './problems.ts';
import { PythonSide } from './python-side.ts';
import { Tracing } from './tracing.ts';

/** The workbench's state: the open document, its text, and all that follows from the text. */
export class Session {
  readonly document: Store<WorkDocument>;
  readonly code: EditorText;
  readonly python: PythonSide;
  /** Which text the editor shows. */
  readonly language = createStore<Language>('typescript');
  /** True once the first output is out, and the editor's download can no longer delay it. */
  readonly editorWanted = createStore(false);
  readonly runner = new Runner(typescriptSandbox.start);
  readonly problems = new Problems(typeService);
  readonly notices = new Notices();
  readonly grader: Grader;
  readonly crashGuard: CrashGuard;
  readonly #profile: Profile;
  readonly #compiler = new WorkerCompiler();
  readonly #live = new LiveRun(this.#compiler.lane(), this.runner);
  readonly tracing = new Tracing(this.#compiler.lane());
  /** The text that was running when the tab went down, until the reader presses Run. */
  #suspect: string | undefined;
  #releaseTypes: (() => void) | undefined;

  constructor(initial: WorkDocument, storages: Storages, profile: Profile) {
    this.#profile = profile;
    this.document = createStore(initial);
    this.crashGuard = new CrashGuard(storages.storage);
    this.code = new EditorText({
      ...storages,
      name: 'TypeScript',
      initial: initial.origin,
      notices: this.notices,
      onChange: (typing) => this.#follow(typing),
    });
    this.python = new PythonSide(storages, this.notices);
    const typesWanted = new Promise<void>((resolve) => (this.#releaseTypes = resolve));
    this.grader = new Grader(typesWanted, (lessonId) => {
      // Opening someone else's answer completes nothing.
      if (!this.document.get().shared || this.code.edited) profile.complete(lessonId);
    });
    this.grader.use(initial.lesson);
    this.runner.view.subscribe(() => {
      const { state, stale } = this.runner.view.get();
      const answered = state !== 'loading' && !(state === 'running' && stale);
      if (answered && !this.editorWanted.get()) afterPaint(() => this.editorWanted.set(true));
      if (state !== 'loading' && state !== 'running') this.crashGuard.leave();
    });
  }

  get shown(): EditorText {
    return this.language.get() === 'python' ? this.python.code : this.code;
  }

  get compilerLoaded(): boolean {
    return this.#compiler.loaded;
  }

  get edited(): boolean {
    return this.code.edited || this.python.code.edited;
  }

  open(document: WorkDocument): void {
    this.close();
    this.document.set(document);
    this.code.open(document.key, document.origin);
    this.python.open(document);
    this.language.set(document.shared?.python?.shown ? 'python' : 'typescript');
    this.grader.use(document.lesson);
    const snippet = this.code.snippet.get();
    if (!this.#releaseTypes) this.problems.update(snippet);

    if (this.crashGuard.suspects(snippet.text)) {
      this.#suspect = snippet.text;
      this.#pause();
      this.notices.show({
        topic: 'paused',
        trouble: true,
        message:
          'This code was running when the tab last went down, so it is paused. Press Run when you are ready.',
      });
    } else if (this.#profile.preferences.get().autoRun || (document.starter && !this.code.edited)) {
      this.run();
    } else {
      this.#pause();
    }
  }

  /** Ends whatever is running, and forgets what belonged to the open document. */
  close(): void {
    this.#live.cancel();
    this.#acquit();
    this.crashGuard.leave();
    this.grader.invalidate();
    this.problems.clear();
    this.python.run.clear();
    this.tracing.close();
    this.notices.dismissPassing();
    this.runner.interrupt({ state: 'loading', entries: [], notRunReasons: [] });
  }

  /** Starts the large downloads that the first output did not need. */
  warmUp(): void {
    if (!this.#releaseTypes) return;
    this.#releaseTypes();
    this.#releaseTypes = undefined;
    const snippet = this.code.snippet.get();
    void this.#compiler.warm(snippet.text, snippet.options);
    this.problems.update(snippet);
  }

  async format(): Promise<void> {
    const before = this.code.snippet.get();
    try {
      const text = await formatTypeScript(before.text);
      if (this.code.snippet.get() === before && text !== before.text)
        this.code.change({ ...before, text });
    } catch (error) {
      this.notices.show({ topic: 'edit', trouble: true, message: (error as Error).message });
    }
  }

  run(typing = false): void {
    const snippet = this.code.snippet.get();
    const compiled = this.code.edited ? undefined : this.document.get().starter?.compiled;
    this.#acquit();
    this.tracing.follow(snippet, typing);
    // The site's own starters are known to be safe.
    if (compiled) this.crashGuard.leave();
    else this.crashGuard.enter(snippet.text);
    void this.#live.run({
      snippet,
      typing,
      compiled,
      observe: this.grader.follow(snippet, typing),
    });
  }

  trace(step?: StepAddress): void {
    this.language.set('typescript');
    void this.tracing.open(this.code.snippet.get(), step);
  }

  runShown(): void {
    if (this.language.get() === 'python') this.python.start();
    else this.run();
  }

  stop(): void {
    this.python.run.stop();
    this.tracing.stop();
    this.#live.cancel();
    this.runner.stop();
    this.grader.stop();
  }

  /** A mark that another tab takes away was that tab's run, and no crash. */
  resumeIfCleared(): void {
    if (this.#suspect === undefined || this.crashGuard.suspects(this.#suspect)) return;
    this.#acquit();
    this.#follow(false);
  }

  noticeOtherVersions(): void {
    this.code.noticeOtherVersions();
    this.python.code.noticeOtherVersions();
  }

  setAutoRun(on: boolean): void {
    this.#profile.prefer('autoRun', on);
    if (on && this.runner.view.get().stale) this.run();
  }

  #follow(typing: boolean): void {
    // Mending code that took the tab down takes several keystrokes, and none may run it.
    if (this.#profile.preferences.get().autoRun && this.#suspect === undefined) this.run(typing);
    else this.#pause();
    this.warmUp();
    this.problems.update(this.code.snippet.get(), typing);
  }

  #acquit(): void {
    this.#suspect = undefined;
    this.notices.dismiss('paused');
  }

  #pause(): void {
    this.tracing.outdate();
    this.#live.cancel();
    this.grader.invalidate();
    this.runner.interrupt({ state: 'paused', notRunReasons: [] });
  }
}
