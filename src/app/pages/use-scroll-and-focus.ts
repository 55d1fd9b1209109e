import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { useStore } from '../../state/use-store.ts';
import { currentEntry } from '../router.ts';
import { useServices } from '../use-services.ts';
import { holdScroll } from './hold-scroll.ts';

/**
 * Sets the scroll and the focus as a page load would. The browser cannot: it knows neither when a
 * page has been drawn, nor how far a column was scrolled.
 */
export function useScrollAndFocus(
  content: RefObject<HTMLElement | null>,
  scrolls: 'window' | 'column' = 'window',
): void {
  const { router } = useServices();
  const visit = useStore(router.visit);
  const isNew = useRef(true);

  useLayoutEffect(() => {
    if (!visit || !content.current) return;
    const { places } = router;
    const scroller = scrolls === 'column' ? content.current : document.documentElement;
    const place = visit.returning ? places.get(visit.entry) : undefined;
    if (place === undefined && router.hasMoved) {
      const target = document.getElementById(location.hash.slice(1));
      if (target) target.scrollIntoView();
      else if (isNew.current) scroller.scrollTop = 0;
    }
    isNew.current = false;

    const listening = new AbortController();
    const { signal } = listening;
    const isHeld = place === undefined ? undefined : holdScroll(scroller, place, signal);
    const remember = (): void => {
      // The address changes before the page does, and a hidden column has no position.
      if (isHeld?.() || currentEntry() !== visit.entry || !scroller.clientHeight) return;
      places.set(visit.entry, scroller.scrollTop);
    };
    // Reading the position forces a layout, which the first output should not wait for.
    if (router.hasMoved) remember();
    (scrolls === 'column' ? scroller : window).addEventListener('scroll', remember, { signal });
    // A click may lead away before any scroll has been heard.
    addEventListener('click', remember, { signal, capture: true });
    return () => listening.abort();
  }, [content, router, scrolls, visit]);

  useEffect(() => {
    if (router.hasMoved) content.current?.querySelector('h1')?.focus({ preventScroll: true });
  }, [content, router]);
}
