import { WorkerCompiler } from '../../compiler/client.ts';
import { formatTypeScript } from '../../editor/format.ts';
import { LiveRun } from '../../run/live-run.ts';
import { Runner } from '../../run/runner.ts';
import { typescriptSandbox } from '../../sandbox/typescript-sandbox.ts';
import { createStore, type Store } from '../../state/store.ts';
import { typeService } from '../../typecheck/client.ts';
import type { Snippet } from '../../typecheck/types.ts';
import type { WorkDocument } from './document.ts';
import { Grader } from './grader.ts';
import { Notices } from './notices.ts';
import { Problems } from './problems.ts';

/** The workbench's state: the open document, its text, and all that follows from the text. */
export class Session {
  readonly document: Store<WorkDocument>;
  readonly snippet: Store<Snippet>;
  readonly autoRun = createStore(true);
  /** True once the first output is out, and the editor's download can no longer delay it. */
  readonly editorWanted = createStore(false);
  readonly runner = new Runner(typescriptSandbox.start);
  readonly problems = new Problems(typeService);
  readonly notices = new Notices();
  readonly grader: Grader;
  readonly #compiler = new WorkerCompiler();
  readonly #live = new LiveRun(this.#compiler, this.runner);
  readonly #drafts = new Map<string, Snippet>();
  #releaseTypes: (() => void) | undefined;
  #opened = false;

  constructor(initial: WorkDocument, onComplete: (lessonId: string) => void) {
    this.document = createStore(initial);
    this.snippet = createStore(initial.origin);
    const typesWanted = new Promise<void>((resolve) => (this.#releaseTypes = resolve));
    this.grader = new Grader(typesWanted, onComplete);
    this.grader.use(initial.lesson);
    this.runner.view.subscribe(() => {
      const { state, stale } = this.runner.view.get();
      if (state !== 'loading' && !(state === 'running' && stale)) this.editorWanted.set(true);
    });
  }

  open(document: WorkDocument): void {
    if (this.#opened && document.key === this.document.get().key) return;
    this.#opened = true;
    this.notices.dismiss('edit');
    this.document.set(document);
    this.snippet.set(this.#drafts.get(document.key) ?? document.origin);
    this.grader.use(document.lesson);
    this.problems.clear();
    if (!this.#releaseTypes) this.problems.update(this.snippet.get());
    this.runner.interrupt({ entries: [], obstacles: [] });
    this.run();
  }

  /** Ends whatever is running, for a page that has no workbench. */
  close(): void {
    this.#opened = false;
    this.#live.cancel();
    this.grader.invalidate();
    this.runner.interrupt({ state: 'loading' });
  }

  /** Starts the large downloads that the first output did not need. */
  warmUp(): void {
    if (!this.#releaseTypes) return;
    this.#releaseTypes();
    this.#releaseTypes = undefined;
    const snippet = this.snippet.get();
    this.#compiler.warm(snippet.text, snippet.options);
    this.problems.update(snippet);
  }

  edit(text: string): void {
    this.notices.dismiss('edit');
    this.#change({ ...this.snippet.get(), text }, true);
  }

  /** Swaps the whole text, and offers the old one back. */
  replace(snippet: Snippet, message: string): void {
    const before = this.snippet.get();
    this.#change(snippet, false);
    if (before.text === snippet.text) return;
    const undo = (): void => this.#change(before, false);
    this.notices.show({ topic: 'edit', message, actions: [{ label: 'Undo', perform: undo }] });
  }

  reset(): void {
    this.replace(this.document.get().origin, 'The code is back to how it started.');
  }

  async format(): Promise<void> {
    const before = this.snippet.get();
    try {
      const text = await formatTypeScript(before.text);
      if (this.snippet.get() !== before) return;
      this.notices.dismiss('edit');
      if (text !== before.text) this.#change({ ...before, text }, false);
    } catch (error) {
      this.notices.show({ topic: 'edit', trouble: true, message: (error as Error).message });
    }
  }

  run(typing = false): void {
    const snippet = this.snippet.get();
    const { starter, origin } = this.document.get();
    const unedited = snippet.text === origin.text && snippet.options === origin.options;
    const compiled = unedited ? starter?.compiled : undefined;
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

  setAutoRun(on: boolean): void {
    this.autoRun.set(on);
    if (on && this.runner.view.get().stale) this.run();
  }

  #change(snippet: Snippet, typing: boolean): void {
    this.#drafts.set(this.document.get().key, snippet);
    this.snippet.set(snippet);
    if (this.autoRun.get()) {
      this.run(typing);
    } else {
      this.#live.cancel();
      this.grader.invalidate();
      this.runner.interrupt({ state: 'paused', obstacles: [] });
    }
    this.warmUp();
    this.problems.update(snippet, typing);
  }
}
