import { useEffect, type RefObject } from 'react';
import { useServices } from '../use-services.ts';

/** After a move within the site, does what a page load would: sets the scroll and the focus. */
export function useScrollAndFocus(content: RefObject<HTMLElement | null>): void {
  const { router } = useServices();
  useEffect(() => {
    if (!router.hasMoved) return;
    const target = document.getElementById(location.hash.slice(1));
    if (target) target.scrollIntoView();
    else scrollTo(0, 0);
    content.current?.querySelector('h1')?.focus({ preventScroll: true });
  }, [content, router]);
}
