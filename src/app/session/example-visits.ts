import type { Language } from '../../editor/engine.ts';
import type { TriedExample } from '../../examples/shared/example.ts';
import type { Store } from '../../state/store.ts';
import { documentForExample, type WorkDocument } from './document.ts';
import type { NoticeEntry, Notices } from './notices.ts';

/** These still hold on the way back. Opening the task works the others out again. */
const KEPT_TOPICS = ['link', 'options', 'edit'];

interface Bench {
  document: Store<WorkDocument>;
  language: Store<Language>;
  notices: Notices;
  open(document: WorkDocument, keepChecks: boolean): void;
}

/** Sets the task aside while an example is open, and brings it back as it was. */
export class ExampleVisits {
  readonly #bench: Bench;
  #task: { document: WorkDocument; language: Language; notices: NoticeEntry[] } | undefined;

  constructor(bench: Bench) {
    this.#bench = bench;
  }

  open(lessonId: string, example: TriedExample): void {
    const { document, language, notices } = this.#bench;
    if (!document.get().example) {
      this.#task = {
        document: document.get(),
        language: language.get(),
        notices: notices.list.get().filter(({ topic }) => KEPT_TOPICS.includes(topic)),
      };
    }
    this.#bench.open(documentForExample(lessonId, example), true);
  }

  /** Call this before anything that must act on the draft. With no example open it does nothing. */
  leave(): void {
    const { document, language, notices } = this.#bench;
    if (!document.get().example || !this.#task) return;
    this.#bench.open(this.#task.document, true);
    language.set(this.#task.language);
    for (const notice of this.#task.notices) notices.show(notice);
  }
}
