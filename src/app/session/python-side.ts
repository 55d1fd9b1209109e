import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import type { PythonRun } from '../../python/python-run.ts';
import type { Profile } from '../../storage/profile.ts';
import { fingerprint } from '../../text/fingerprint.ts';
import { EditorText, type Storages } from './editor-text.ts';
import type { WorkDocument } from './document.ts';
import type { Notices } from './notices.ts';

/** The document's Python, if it has any: a second text, saved like the first. It runs only once asked to. */
export class PythonSide {
  readonly code: EditorText;
  readonly run: PythonRun;

  constructor(run: PythonRun, storages: Storages, notices: Notices, { preferences }: Profile) {
    this.run = run;
    this.code = new EditorText({
      ...storages,
      name: 'Python',
      initial: { text: '', options: DEFAULT_OPTIONS },
      notices,
      onChange: (typing) => {
        if (preferences.get().autoRun) run.follow(this.code.snippet.get().text, typing);
        else run.markStale();
      },
    });
    let { autoRun } = preferences.get();
    preferences.subscribe(() => {
      const switchedOn = !autoRun && preferences.get().autoRun;
      ({ autoRun } = preferences.get());
      if (switchedOn && run.view.get()?.stale) run.follow(this.code.snippet.get().text, false);
    });
  }

  open(document: WorkDocument): void {
    const text = document.python;
    if (text === undefined) return this.code.close();
    // Two links may share their TypeScript and differ in their Python.
    const suffix = document.shared ? `-${fingerprint(text)}` : '';
    this.code.open(`python/${document.key}${suffix}`, { text, options: DEFAULT_OPTIONS });
  }

  /** True if the open document should show its Python first, given its TypeScript. */
  leads({ shared, python }: WorkDocument, typescript: string): boolean {
    if (shared?.python?.shown) return true;
    if (python === undefined || typescript.trim() !== '') return false;
    // Someone who has only cleared the TypeScript still wants to write some.
    return this.code.edited || Boolean(shared?.python?.text);
  }

  start(): void {
    void this.run.run(this.code.snippet.get().text);
  }
}
