import { useEffect, useEffectEvent } from 'react';
import { isCommandKey } from './keys.ts';

/** Ctrl or Cmd with `key`, anywhere on the page. */
export function useShortcut(key: string, perform: () => void): void {
  useUnclaimedKey((event) => {
    if (!isCommandKey(event, key)) return;
    // On a link, Ctrl+Enter opens a new tab.
    if (key === 'enter' && event.target instanceof HTMLAnchorElement) return;
    event.preventDefault();
    perform();
  });
}

/** Escape, anywhere on the page, unless it closes a dialog, a menu or an input method first. */
export function useEscape(perform: () => void): void {
  useUnclaimedKey(({ key, isComposing }) => {
    if (key !== 'Escape' || isComposing) return;
    if (!document.querySelector('dialog[open], :popover-open')) perform();
  });
}

/** Hears the keys that nothing nearer the focus has used. */
function useUnclaimedKey(handle: (event: KeyboardEvent) => void): void {
  const onKeyDown = useEffectEvent(handle);
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      if (!event.defaultPrevented) onKeyDown(event);
    };
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
