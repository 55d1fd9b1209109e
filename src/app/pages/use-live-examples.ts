import { useEffect, useEffectEvent, type RefObject } from 'react';
import type { FigureListener } from '../../examples/live-examples.ts';
import type { TriedExample } from '../../examples/shared/example.ts';
import { retryingImport } from '../../loading/retrying-import.ts';
import { useServices } from '../use-services.ts';

/** Loads the examples' behaviour when the reader first reaches for one, and hands it each event. */
export function useLiveExamples(
  reading: RefObject<HTMLElement | null>,
  /** The page's address from the site's root. */
  path: string,
  onTry: (example: TriedExample) => void,
): void {
  const { session, router } = useServices();
  const tryExample = useEffectEvent(onTry);
  useEffect(() => {
    const column = reading.current;
    if (!column) return;
    const listening = new AbortController();
    const { signal } = listening;
    let loading: Promise<FigureListener | undefined> | undefined;
    const load = async (): Promise<FigureListener | undefined> => {
      const { enliven } = await retryingImport(() => import('../../examples/live-examples.ts'));
      if (signal.aborted) return undefined;
      session.notices.dismiss('examples');
      return enliven({
        column,
        signal,
        lessonUrl: router.urlOf(path),
        onTry(example, figure) {
          column.querySelector('[data-tried]')?.removeAttribute('data-tried');
          figure.dataset.tried = '';
          tryExample(example);
        },
      });
    };
    const forward = (event: Event): void => {
      const target = event.target as Element;
      const figure = target.closest<HTMLElement>('figure[data-file]');
      if (!figure) return;
      (loading ??= load()).then(
        (listener) => listener?.(event, figure),
        () => {
          loading = undefined;
          if (event.type !== 'click' || !target.closest('button')) return;
          const message = 'The example did not load. Check your connection and try again.';
          session.notices.show({ topic: 'examples', siteWide: true, trouble: true, message });
        },
      );
    };
    for (const type of ['pointerover', 'focusin', 'click'])
      column.addEventListener(type, forward, { signal });
    return () => listening.abort();
  }, [reading, path, session, router]);
}
