import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import './ui.css';

export interface NoticeContent {
  message: string;
  /** Trouble interrupts a screen reader; anything else waits its turn. */
  trouble?: boolean;
  actions?: { label: string; perform(): void }[];
}

interface NoticeProps extends NoticeContent {
  onClose?: () => void;
}

export function Notice({ message, trouble, actions = [], onClose }: NoticeProps): ReactNode {
  return (
    <div className="notice" role={trouble ? 'alert' : undefined}>
      <p>{message}</p>
      {actions.map(({ label, perform }) => (
        <button
          key={label}
          className="button button-outline"
          onClick={() => {
            onClose?.();
            perform();
          }}
        >
          {label}
        </button>
      ))}
      {onClose && (
        <button className="button" aria-label="Dismiss" onClick={onClose}>
          <X />
        </button>
      )}
    </div>
  );
}
