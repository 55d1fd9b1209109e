import { useEffect, useEffectEvent } from 'react';

/** Ctrl or Cmd with `key`, anywhere on the page. */
export function useShortcut(key: string, perform: () => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    const chord = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
    if (!chord || event.key.toLowerCase() !== key || event.defaultPrevented) return;
    // On a link, Ctrl+Enter opens a new tab.
    if (key === 'enter' && event.target instanceof HTMLAnchorElement) return;
    event.preventDefault();
    perform();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
