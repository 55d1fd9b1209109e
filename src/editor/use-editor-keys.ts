import { useRef, type KeyboardEvent } from 'react';
import { isFormatKey } from '../ui/keys.ts';

/** Keys that work the same in every engine. Use the handler in the capture phase. */
export function useEditorKeys(
  onRun: (() => void) | undefined,
  onFormat: (() => void) | undefined,
): (event: KeyboardEvent) => void {
  const escaped = useRef(false);
  return (event) => {
    const take = (perform?: () => void): void => {
      event.preventDefault();
      event.stopPropagation();
      perform?.();
    };
    const command = (event.ctrlKey || event.metaKey) && !event.altKey;
    if (onRun && command && event.key === 'Enter') take(onRun);
    // Taken even with no formatter, or a Mac would type a character into the code.
    if (isFormatKey(event)) take(onFormat);
    // Unseen by the engine, Tab does what it does anywhere else on the page.
    if (event.key === 'Tab' && escaped.current) event.stopPropagation();
    if (event.key !== 'Shift') escaped.current = event.key === 'Escape';
  };
}
