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
  let reported: boolean | undefined;
  // React keeps every update that changes nothing until the next render, so none is sent.
  const reportChange = (working: boolean): void => {
    if (working !== reported) report((reported = working));
  };
  const update = (): void => {
    clearTimeout(timer);
    if (!busy.get()) return reportChange(false);
    const wait = Math.max(BRIEF_MS, editedAt + AFTER_EDIT_MS - performance.now());
    timer = setTimeout(() => reportChange(true), wait);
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
