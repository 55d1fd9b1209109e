import { Ellipsis } from 'lucide-react';
import { useId, useRef, type ReactNode } from 'react';
import './ui.css';

/** A button that opens a short list of buttons and links. */
export function Menu({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  return (
    <>
      <button
        className="button"
        aria-label={label}
        title={label}
        popoverTarget={id}
        onClick={({ currentTarget }) => {
          const { bottom, right } = currentTarget.getBoundingClientRect();
          const fromRight = document.documentElement.clientWidth - right;
          list.current?.style.setProperty('inset', `${bottom + 4}px ${fromRight}px auto auto`);
          list.current?.style.setProperty('max-height', `calc(100dvh - ${bottom + 12}px)`);
        }}
      >
        <Ellipsis />
      </button>
      <div
        ref={list}
        id={id}
        className="menu"
        popover="auto"
        onClick={() => list.current?.hidePopover()}
      >
        {children}
      </div>
    </>
  );
}
