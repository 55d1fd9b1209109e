import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import type { PythonRun } from '../../python/python-run.ts';
import { fingerprint } from '../../text/fingerprint.ts';
import { EditorText, type Storages } from './editor-text.ts';
import type { WorkDocument } from './document.ts';
import type { Notices } from './notices.ts';

/** The document's Python, if it has any: a second text, saved like the first, and run on request. */
export class PythonSide {
  readonly code: EditorText;
  readonly run: PythonRun;

  constructor(run: PythonRun, storages: Storages, notices: Notices) {
    this.run = run;
    this.code = new EditorText({
      ...storages,
      name: 'Python',
      initial: { text: '', options: DEFAULT_OPTIONS },
      notices,
      onChange: () => this.run.markStale(),
    });
  }

  open(document: WorkDocument): void {
    const text = document.python;
    if (text === undefined) return this.code.close();
    // Two links may share their TypeScript and differ in their Python.
    const suffix = document.shared ? `-${fingerprint(text)}` : '';
    this.code.open(`python/${document.key}${suffix}`, { text, options: DEFAULT_OPTIONS });
  }

  start(): void {
    void this.run.run(this.code.snippet.get().text);
  }
}
