import { indentLess, indentMore, redo, undo } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { showPanel } from '@codemirror/view';

const KEYS = { 'Undo edit': undo, Redo: redo, Outdent: indentLess, Indent: indentMore };

/** The keys that an on-screen keyboard lacks. */
export const keyRow: Extension = showPanel.of((view) => {
  const dom = document.createElement('div');
  Object.assign(dom, { className: 'editor-keys', role: 'group', ariaLabel: 'Editing keys' });
  for (const [name, command] of Object.entries(KEYS)) {
    const button = dom.appendChild(document.createElement('button'));
    button.textContent = name;
    button.addEventListener('click', () => command(view));
  }
  // Taking the focus would close the keyboard.
  dom.addEventListener('mousedown', (event) => event.preventDefault());
  return { dom };
});
