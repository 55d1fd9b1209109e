/**
 * Scrolls to `top`. A pane may still be hidden, or too short until its checks have reported, so
 * this tries again as it grows, until the reader takes over. Returns whether it is still trying.
 */
export function holdScroll(scroller: HTMLElement, top: number, signal: AbortSignal): () => boolean {
  let held = true;
  const release = (): void => {
    held = false;
    observer.disconnect();
  };
  const scroll = (): void => {
    scroller.scrollTop = top;
    if (Math.abs(scroller.scrollTop - top) < 1) release();
  };
  const observer = new ResizeObserver(scroll);
  for (const child of scroller.children) observer.observe(child);
  for (const type of ['wheel', 'pointerdown', 'keydown', 'focusin']) {
    scroller.addEventListener(
      type,
      ({ target }) => {
        // Arriving puts the focus on the heading, which is not the reader's doing.
        if (type !== 'focusin' || !(target as Element).matches('h1')) release();
      },
      { signal, passive: true },
    );
  }
  signal.addEventListener('abort', release);
  scroll();
  return () => held;
}
