import type { ReactNode } from 'react';
import { Dialog } from '../../ui/Dialog.tsx';

const SHORTCUTS = [
  ['Ctrl+Enter', 'Run'],
  ['Ctrl+S', 'Share a link'],
  ['Ctrl+K', 'Search the lessons'],
  ['Shift+Alt+F', 'Format the TypeScript'],
  ['Ctrl+Z', 'Undo, also a reset or a solution'],
  ['Ctrl+Space', 'Suggest completions'],
  ['Esc, then Tab', 'Leave the editor'],
];

export function ShortcutsDialog({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <dl className="bench-shortcuts">
        {SHORTCUTS.map(([keys, action]) => (
          <div key={keys}>
            <dt>
              <kbd>{keys}</kbd>
            </dt>
            <dd>{action}</dd>
          </div>
        ))}
      </dl>
      <p className="dialog-note">
        On a Mac, use ⌘ for Ctrl and ⌥ for Alt. Your code is saved in this browser as you type.
      </p>
    </Dialog>
  );
}
