import { editor, KeyCode, KeyMod } from 'monaco-editor/editor.js';

// These belong to the page. Monaco would take Ctrl+K as the start of a chord.
editor.addKeybindingRules(
  [KeyCode.KeyK, KeyCode.KeyS].map((key) => ({ keybinding: KeyMod.CtrlCmd | key, command: null })),
);

/** Settles which keys reach Monaco and which the page, until `signal` aborts. */
export function shareKeysWithPage(host: HTMLElement, signal: AbortSignal): void {
  host.addEventListener('focusin', claimClipboard, { signal });
  // Monaco marks the Escape that closes a widget as used, but not the one that closes a hover.
  const markEscape = (event: KeyboardEvent): void => {
    if (event.key === 'Escape' && host.querySelector('.monaco-hover:not(.hidden)'))
      event.preventDefault();
  };
  host.addEventListener('keydown', markEscape, { capture: true, signal });
}

/**
 * Chromium sends copy, cut and paste to the page's selection, not to the focus. A closing dialog
 * hands back only the focus, and Monaco's input there is a `div` with no selection of its own.
 */
function claimClipboard({ target }: FocusEvent): void {
  if (!(target instanceof Element) || !target.matches('.native-edit-context')) return;
  const selection = getSelection();
  if (selection && !target.contains(selection.anchorNode)) selection.collapse(target);
}
