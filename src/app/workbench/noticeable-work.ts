import type { Readable } from '../../state/store.ts';

/** Most runs are over sooner than this. */
const BRIEF_MS = 200;
/** A half-typed line counts as running for 600 ms, until its syntax error is shown. */
const AFTER_EDIT_MS = 800;

/**
 * Reports `busy`, without the brief spells that typing causes. The end of work is reported at once.
 * Returns a function that stops watching.
 */
export function watchNoticeableWork(
  busy: Readable<boolean>,
  text: Readable<unknown>,
  report: (working: boolean) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let editedAt = -Infinity;
  const update = (): void => {
    clearTimeout(timer);
    if (!busy.get()) return report(false);
    const wait = Math.max(BRIEF_MS, editedAt + AFTER_EDIT_MS - performance.now());
    timer = setTimeout(() => report(true), wait);
  };
  const stops = [
    busy.subscribe(update),
    text.subscribe(() => {
      editedAt = performance.now();
      update();
    }),
  ];
  update();
  return () => {
    clearTimeout(timer);
    for (const stop of stops) stop();
  };
}
