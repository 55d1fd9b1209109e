import { useCallback, useEffectEvent, useLayoutEffect, useRef, type RefObject } from 'react';
import type { Position } from '../snippet/position.ts';
import type { Opening } from './opening.ts';

/**
 * Calls `openAt` once for each opening. A hidden pane cannot scroll, so it waits for the host to
 * show. The function that it returns drops that wait, for when the reader asks for another place.
 */
export function useOpening(
  host: RefObject<HTMLElement | null>,
  opening: Opening | undefined,
  openAt: (position: Position) => void,
): () => void {
  const due = useRef<string>(undefined);
  const opened = useRef<string>(undefined);
  const id = opening?.id;
  const openIfShown = useEffectEvent((): boolean => {
    if (!opening || opened.current === id) return true;
    if (!host.current?.clientHeight) return false;
    opened.current = id;
    openAt(opening.position);
    return true;
  });
  useLayoutEffect(() => {
    due.current = id ?? due.current;
    if (openIfShown() || !host.current) return undefined;
    const observer = new ResizeObserver(() => openIfShown() && observer.disconnect());
    observer.observe(host.current);
    return () => observer.disconnect();
  }, [id, host]);
  return useCallback(() => void (opened.current = due.current), []);
}
