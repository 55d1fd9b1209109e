const REMEMBERED = 20;

const isShown = (element: Element): boolean =>
  element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';

/** Puts the focus on the page's heading, or on its content while the heading is hidden. */
export function focusContent(options?: FocusOptions): void {
  const target =
    [...document.querySelectorAll<HTMLElement>('main h1')].find(isShown) ??
    document.querySelector('main');
  target?.setAttribute('tabindex', '-1');
  target?.focus(options);
}

/**
 * Returns a function that puts the focused text field's selection back. After a dialog, Chromium
 * gives such a field the focus but no caret, so that arrows and the clipboard do nothing.
 */
export function rememberCaret(): () => void {
  const field = document.activeElement;
  if (!(field instanceof HTMLElement)) return () => undefined;
  const select = rememberSelection(field);
  return () => {
    if (document.activeElement !== field || !select) return;
    field.blur();
    field.focus({ preventScroll: true });
    select();
  };
}

function rememberSelection(field: HTMLElement): (() => void) | undefined {
  if (field instanceof HTMLTextAreaElement || field instanceof HTMLInputElement) {
    const { selectionStart: start, selectionEnd: end, selectionDirection: direction } = field;
    if (start === null) return undefined;
    return () => field.setSelectionRange(start, end, direction ?? undefined);
  }
  const selection = getSelection();
  if (!field.isContentEditable || !selection?.rangeCount) return undefined;
  // A range follows changes to the text, which a node and an offset would not.
  const range = selection.getRangeAt(0).cloneRange();
  const backward = selection.direction === 'backward';
  return () => {
    const start = [range.startContainer, range.startOffset] as const;
    const end = [range.endContainer, range.endOffset] as const;
    if (backward) selection.setBaseAndExtent(...end, ...start);
    else selection.setBaseAndExtent(...start, ...end);
  };
}

/**
 * When the focused control is removed or hidden, hands the focus back to the last one that is
 * still there. A browser would drop it. Returns a function that stops watching.
 */
export function keepFocus(): () => void {
  let trail: HTMLElement[] = [];
  const rescue = (): void => {
    const [lost] = trail;
    const { activeElement, body } = document;
    if (!lost || isShown(lost) || (activeElement !== body && activeElement !== lost)) return;
    unwatch();
    // Focusing a text field would raise a phone's keyboard.
    const touch = matchMedia('(pointer: coarse)').matches;
    for (const earlier of trail.filter(isShown)) {
      if (touch && earlier.matches('input, textarea, [role=textbox]')) continue;
      earlier.focus({ preventScroll: true });
      if (document.activeElement === earlier) return;
    }
    focusContent({ preventScroll: true });
  };
  // Removal fires no event. One observer misses inline elements, the other those scrolled away.
  const observers = [
    new ResizeObserver(() => setTimeout(rescue)),
    new IntersectionObserver(rescue),
  ];
  const unwatch = (): void => observers.forEach((observer) => observer.disconnect());

  const onFocus = ({ target }: Event): void => {
    if (!(target instanceof HTMLElement)) return;
    const others = trail.filter((earlier) => earlier !== target && earlier.isConnected);
    trail = [target, ...others].slice(0, REMEMBERED);
    unwatch();
    for (const observer of observers) observer.observe(target);
  };
  // A click elsewhere gives the focus up on purpose.
  const onPointer = ({ target }: Event): void => {
    if (!trail[0]?.contains(target as Node)) unwatch();
  };
  document.addEventListener('focusin', onFocus);
  document.addEventListener('pointerdown', onPointer);
  return () => {
    unwatch();
    document.removeEventListener('focusin', onFocus);
    document.removeEventListener('pointerdown', onPointer);
  };
}
