import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';

/**
 * Keeps the reader's place in the prose while a trace takes most of its column. Gives the link or
 * button in the prose that was last used, which stays in sight and should get the focus back.
 */
export function useKeptPlace(
  page: RefObject<HTMLElement | null>,
  lessonId: string | undefined,
  tracing: boolean,
): RefObject<HTMLElement | null> {
  const opener = useRef<HTMLElement>(null);
  useEffect(() => {
    const note = ({ target }: Event): void => {
      if (!(target instanceof Element) || target.closest('.work-trace, .work-tabs')) return;
      opener.current = target.closest('.work-reading :is(a, button)');
    };
    addEventListener('click', note, { capture: true });
    return () => removeEventListener('click', note, { capture: true });
  }, []);

  useLayoutEffect(() => {
    const column = page.current?.querySelector('.work-reading');
    if (!tracing || !column || !opener.current?.isConnected) return;
    const place = column.scrollTop;
    const link = opener.current.getBoundingClientRect();
    const strip = column.getBoundingClientRect();
    if (link.bottom > strip.bottom - strip.height / 4)
      column.scrollBy({ top: link.top - strip.top - strip.height / 2, behavior: 'instant' });
    const moved = column.scrollTop;
    return () => {
      // Someone who has read on meanwhile has a new place.
      if (column.scrollTop === moved) column.scrollTo({ top: place, behavior: 'instant' });
    };
  }, [page, lessonId, tracing]);
  return opener;
}
