import { sameOptions, type Snippet } from '../snippet/snippet.ts';
import { after, LatestWork } from '../state/cancellation.ts';
import type { TypeQuery, TypeService } from '../typecheck/shared/types.ts';
import type { EditorDocument } from './engine.ts';
import { findQueryComments, type QueryComment } from './shared/query-comments.ts';

/** The checker waits for a gap in typing. */
const DELAY_MS = 200;
/** An old answer is dimmed only after this long, so that ordinary typing makes nothing blink. */
const PATIENCE_MS = 900;
/** A type of several lines is joined into one if that is no longer than this. */
const JOINED_LENGTH = 60;

const WAITING = '…';

export interface DrawnQuery extends TypeQuery {
  /** The text is not yet the answer for the code as it stands. */
  pending: boolean;
}

export interface TypeQueries {
  /** Takes each new text, and redraws at once so that answers stay with their comments. */
  follow(document: EditorDocument): void;
  /** Asks again if the last request failed. */
  retry(): void;
  dispose(): void;
}

interface Answered {
  comment: QueryComment;
  answer: string;
  pending: boolean;
}

/** Keeps the answers to `// ^?` comments in step with the text. Without one, it does nothing. */
export function createTypeQueries(
  service: Pick<TypeService, 'queries'>,
  draw: (queries: readonly DrawnQuery[]) => void,
): TypeQueries {
  const work = new LatestWork();
  let shown: EditorDocument | undefined;
  let answered: Answered[] = [];
  let failed = false;
  let asking: Promise<unknown> = Promise.resolve();

  function show(next: Answered[]): void {
    answered = next;
    draw(
      next.map(({ comment, answer, pending }) => ({
        line: comment.index + 1,
        text: answer,
        pending,
      })),
    );
  }

  async function answer(snippet: Snippet, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    const found = await service.queries(snippet).catch((error: Error) => error);
    if (signal.aborted) return;
    work.cancel();
    failed = found instanceof Error;
    const textFor = ({ index }: QueryComment): string =>
      found instanceof Error
        ? found.message
        : compact(found.find(({ line }) => line === index + 1)?.text ?? '');
    show(answered.map(({ comment }) => ({ comment, answer: textFor(comment), pending: false })));
  }

  function ask({ text, options }: Snippet, delayMs: number): void {
    const signal = work.start();
    failed = false;
    // One at a time, so that a slow checker never works through texts that are gone.
    after(delayMs, signal, () => (asking = asking.then(() => answer({ text, options }, signal))));
    after(PATIENCE_MS, signal, () => show(answered.map((each) => ({ ...each, pending: true }))));
  }

  return {
    follow(next) {
      const before = shown?.key === next.key ? shown : undefined;
      shown = next;
      if (before?.text === next.text && sameOptions(before.options, next.options)) return;
      const comments = next.language === 'typescript' ? findQueryComments(next.text) : [];
      if (comments.length === 0 && answered.length === 0) return;
      show(carryOver(before ? answered : [], before?.text ?? '', comments, next.text));
      if (comments.length > 0) return ask(next, before ? DELAY_MS : 0);
      failed = false;
      work.cancel();
    },
    retry() {
      if (failed && shown) ask(shown, 0);
    },
    dispose: () => work.cancel(),
  };
}

/** Gives each comment the answer that it had before the edit, until the new one comes. */
function carryOver(
  old: Answered[],
  was: string,
  comments: QueryComment[],
  now: string,
): Answered[] {
  const shortest = Math.min(was.length, now.length);
  let head = 0;
  while (head < shortest && was[head] === now[head]) head += 1;
  let tail = 0;
  while (head + tail < shortest && was.at(-1 - tail) === now.at(-1 - tail)) tail += 1;

  const byCaret = new Map(old.map((each) => [each.comment.caret, each]));
  // Format changes the whole text, but leaves the words of most lines as they were.
  const words = ({ above }: QueryComment): string => above.text.replace(/\W/g, '');
  return comments.map((comment, at) => {
    const { caret } = comment;
    let earlier = old[at];
    if (caret < head) earlier = byCaret.get(caret);
    else if (caret >= now.length - tail) earlier = byCaret.get(caret + was.length - now.length);
    else if (earlier && words(earlier.comment) !== words(comment)) earlier = undefined;
    return { answer: WAITING, pending: true, ...earlier, comment };
  });
}

function compact(type: string): string {
  const joined = type.replace(/\n\s*/g, ' ');
  return joined.length <= JOINED_LENGTH ? joined : type;
}

export function queryClass({ pending }: DrawnQuery): string {
  return pending ? 'editor-query editor-query-pending' : 'editor-query';
}
