import { WorkerCompiler } from '../../compiler/client.ts';
import { formatTypeScript } from '../../editor/format.ts';
import { LiveRun } from '../../run/live-run.ts';
import { Runner } from '../../run/runner.ts';
import { typescriptSandbox } from '../../sandbox/typescript-sandbox.ts';
import { createStore, type Store } from '../../state/store.ts';
import { CrashGuard } from '../../storage/crash-guard.ts';
import { sameSnippet } from '../../storage/drafts.ts';
import type { Profile } from '../../storage/profile.ts';
import { typeService } from '../../typecheck/client.ts';
import { Buffer, type Vaults } from './buffer.ts';
import type { WorkDocument } from './document.ts';
import { Grader } from './grader.ts';
import { Notices } from './notices.ts';
import { Problems } from './problems.ts';

/** The workbench's state: the open document, its text, and all that follows from the text. */
export class Session {
  readonly document: Store<WorkDocument>;
  readonly code: Buffer;
  /** True once the first output is out, and the editor's download can no longer delay it. */
  readonly editorWanted = createStore(false);
  readonly runner = new Runner(typescriptSandbox.start);
  readonly problems = new Problems(typeService);
  readonly notices = new Notices();
  readonly grader: Grader;
  readonly crashGuard: CrashGuard;
  readonly #profile: Profile;
  readonly #compiler = new WorkerCompiler();
  readonly #live = new LiveRun(this.#compiler, this.runner);
  /** The text that was running when the tab went down, until the reader presses Run. */
  #suspect: string | undefined;
  #releaseTypes: (() => void) | undefined;

  constructor(initial: WorkDocument, vaults: Vaults, profile: Profile) {
    this.#profile = profile;
    this.document = createStore(initial);
    this.crashGuard = new CrashGuard(vaults.vault);
    this.code = new Buffer({
      ...vaults,
      initial: initial.origin,
      notices: this.notices,
      onChange: (typing) => this.#follow(typing),
    });
    const typesWanted = new Promise<void>((resolve) => (this.#releaseTypes = resolve));
    this.grader = new Grader(typesWanted, (lessonId) => {
      // Opening someone else's answer completes nothing.
      if (!(this.document.get().shared && this.unedited)) profile.complete(lessonId);
    });
    this.grader.use(initial.lesson);
    this.runner.view.subscribe(() => {
      const { state, stale } = this.runner.view.get();
      if (state !== 'loading' && !(state === 'running' && stale)) this.editorWanted.set(true);
      if (state !== 'loading' && state !== 'running') this.crashGuard.leave();
    });
  }

  get unedited(): boolean {
    return sameSnippet(this.code.snippet.get(), this.document.get().origin);
  }

  open(document: WorkDocument): void {
    this.close();
    this.document.set(document);
    this.code.open(document.key, document.origin);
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
    } else if (this.#profile.preferences.get().autoRun || (document.starter && this.unedited)) {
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
    this.notices.dismissPassing();
    this.runner.interrupt({ state: 'loading', entries: [], obstacles: [] });
  }

  /** Starts the large downloads that the first output did not need. */
  warmUp(): void {
    if (!this.#releaseTypes) return;
    this.#releaseTypes();
    this.#releaseTypes = undefined;
    const snippet = this.code.snippet.get();
    this.#compiler.warm(snippet.text, snippet.options);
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
    const compiled = this.unedited ? this.document.get().starter?.compiled : undefined;
    this.#acquit();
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

  stop(): void {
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
    this.#live.cancel();
    this.grader.invalidate();
    this.runner.interrupt({ state: 'paused', obstacles: [] });
  }
}
