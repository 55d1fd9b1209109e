import { retryingImport } from '../../loading/retrying-import.ts';
import type { Evidence, Hint } from '../../options/hints.ts';
import { hasDecoratorSign, looksUntyped } from '../../options/signs.ts';
import type { RunView } from '../../run/shared/types.ts';
import { findOptionComments } from '../../snippet/option-comments.ts';
import { after, LatestWork } from '../../state/cancellation.ts';
import type { Readable } from '../../state/store.ts';
import type { TypeService } from '../../typecheck/shared/types.ts';
import type { EditorText } from './editor-text.ts';
import type { Notices } from './notices.ts';
import type { ProblemsView } from './problems.ts';

/** Long enough that a comment is not judged while it is being typed. */
const DELAY_MS = 700;

interface HintSources {
  code: EditorText;
  run: Readable<RunView>;
  problems: Readable<ProblemsView>;
  types: TypeService;
  notices: Notices;
}

/** Shows a notice where an option would mend the code, or an option comment has no effect. */
export class OptionHints {
  readonly #sources: HintSources;
  readonly #work = new LatestWork();
  /** What each topic last said. A notice that was dismissed stays away until that changes. */
  readonly #said = new Map<string, string>();
  #failure: string | undefined;

  constructor(sources: HintSources) {
    const { code, run, problems } = (this.#sources = sources);
    code.snippet.subscribe(() => this.review());
    problems.subscribe(() => this.review());
    run.subscribe(() => {
      const { state, entries, notRunReasons } = run.get();
      if (state === 'loading' || state === 'running') return;
      const error = notRunReasons[0] ?? entries.findLast(({ source }) => source);
      const failure = state === 'error' ? error?.text : undefined;
      if (failure === this.#failure) return;
      this.#failure = failure;
      this.review();
    });
  }

  clear(): void {
    this.#work.cancel();
    this.#said.clear();
    this.#failure = undefined;
  }

  review(): void {
    const signal = this.#work.start();
    // If the hints fail to load, the errors stand as they are, and the next edit tries again.
    after(DELAY_MS, signal, () => void this.#find(signal).catch(() => {}));
  }

  async #find(signal: AbortSignal): Promise<void> {
    const { inForce, fixedOptions: fixed } = this.#sources.code;
    const { problems, text = inForce.text } = this.#sources.problems.get();
    // The errors are of an earlier text, and the new ones will bring another review.
    if (text !== inForce.text) return;
    const failure = this.#failure;
    const failing = failure !== undefined || problems.length > 0;
    const mendable = failing && (hasDecoratorSign(inForce.text) || looksUntyped(problems));
    const commented = findOptionComments(inForce.text).length > 0;
    if (this.#said.size === 0 && !commented && (fixed || !mendable)) return;

    const { HINTS } = await retryingImport(() => import('../../options/hints.ts'));
    const check: Evidence['check'] = (snippet) => this.#sources.types.problems(snippet);
    for (const [name, find] of Object.entries(HINTS)) {
      const hint = await find({ inForce, fixed, problems, failure, check });
      if (signal.aborted) return;
      this.#show(`hint on ${name}`, hint);
    }
  }

  #show(topic: string, hint: Hint | undefined): void {
    const { code, notices } = this.#sources;
    if (!hint) {
      this.#said.delete(topic);
      return notices.dismiss(topic);
    }
    const { message, offer } = hint;
    if (this.#said.get(topic) === message) return;
    this.#said.set(topic, message);
    const actions = offer && [
      {
        label: offer.label,
        perform: (): void => {
          this.#said.delete(topic);
          code.replace(code.withOption(offer.option, true), offer.done);
        },
      },
    ];
    notices.show({ topic, message, actions });
  }
}
