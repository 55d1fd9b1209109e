import { useRef, type KeyboardEvent } from 'react';

/** Keys that work the same in every engine. Use the handler in the capture phase. */
export function useEditorKeys(onRun: (() => void) | undefined): (event: KeyboardEvent) => void {
  const escaped = useRef(false);
  return (event) => {
    if (onRun && event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      event.stopPropagation();
      onRun();
    }
    // Unseen by the engine, Tab does what it does anywhere else on the page.
    if (event.key === 'Tab' && escaped.current) event.stopPropagation();
    if (event.key !== 'Shift') escaped.current = event.key === 'Escape';
  };
}
