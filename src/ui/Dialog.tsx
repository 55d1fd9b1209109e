import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import './dialog.css';
import { rememberCaret } from './focus.ts';

interface DialogProps {
  title: string;
  onClose(): void;
  children: ReactNode;
}

/** A modal, open for as long as it is rendered. An element marked `data-autofocus` gets the focus. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    const restoreCaret = rememberCaret();
    element?.showModal();
    element?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    // Closing, unlike mere removal, hands the focus back to where it was.
    return () => {
      element?.close();
      restoreCaret();
    };
  }, []);
  return (
    <dialog
      ref={dialog}
      className="dialog"
      aria-labelledby={titleId}
      // `close` comes a frame after Escape, and a quick key would find no caret.
      onCancel={onClose}
      onClose={onClose}
      onMouseDown={({ target, currentTarget }) => target === currentTarget && onClose()}
    >
      <div className="dialog-body">
        <div className="dialog-head">
          <h2 id={titleId}>{title}</h2>
          <button className="button" aria-label="Close" onClick={onClose}>
            <X />
          </button>
        </div>
        {children}
      </div>
    </dialog>
  );
}
