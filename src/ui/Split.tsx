import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import './split.css';

interface SplitPane {
  id: string;
  className?: string;
  /** The least that it can be given, in percent. */
  minShare: number;
  content: ReactNode;
}

interface SplitProps {
  className: string;
  direction: 'row' | 'column';
  dividerLabel: string;
  /** The first pane's part of the room, in percent. */
  initialShare: number;
  /** Without it, the second pane has all the room and keeps its state. */
  first: SplitPane | undefined;
  second: SplitPane;
}

const KEY_MOVES: Record<SplitProps['direction'], Record<string, number>> = {
  row: { ArrowLeft: -5, ArrowRight: 5, Home: -100, End: 100 },
  column: { ArrowUp: -5, ArrowDown: 5, Home: -100, End: 100 },
};

function Pane({ id, className, content, share }: SplitPane & { share: number }): ReactNode {
  return (
    <div id={id} className="split-pane" style={{ flexGrow: share }}>
      <div className={className}>{content}</div>
    </div>
  );
}

/**
 * Two panes and a divider that resizes them. It measures nothing until it is dragged, so the first
 * output waits for no layout.
 */
export function Split(props: SplitProps): ReactNode {
  const { className, direction, dividerLabel, initialShare, first, second } = props;
  const [share, setShare] = useState(initialShare);
  const whole = useRef<HTMLDivElement>(null);
  /** How far from the divider's middle it was taken hold of, in percent. */
  const grip = useRef(0);
  const [min, max] = [first?.minShare ?? 0, 100 - second.minShare];
  const moveTo = (wanted: number): void => setShare(Math.min(max, Math.max(min, wanted)));

  const shareAt = ({ clientX, clientY }: PointerEvent): number => {
    const { left, top, width, height } = (whole.current as HTMLElement).getBoundingClientRect();
    return 100 * (direction === 'row' ? (clientX - left) / width : (clientY - top) / height);
  };
  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    if (event.button !== 0) return;
    // A drag must select no text.
    event.preventDefault();
    event.currentTarget.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = shareAt(event) - share;
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      moveTo(shareAt(event) - grip.current);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = KEY_MOVES[direction][event.key];
    // Alt or Command with an arrow is the browser's Back or Forward.
    if (!move || event.altKey || event.metaKey) return;
    event.preventDefault();
    moveTo(share + move);
  };

  return (
    <div ref={whole} className={`split ${className}`} data-direction={direction}>
      {first && <Pane {...first} share={share} />}
      {first && (
        <div
          className="split-divider"
          role="separator"
          tabIndex={0}
          aria-label={dividerLabel}
          aria-controls={first.id}
          aria-orientation={direction === 'row' ? 'vertical' : 'horizontal'}
          aria-valuemin={min}
          aria-valuemax={max}
          aria-valuenow={Math.round(share)}
          onPointerDown={onPointerDown}
          onPointerMove={onPointerMove}
          onDoubleClick={() => setShare(initialShare)}
          onKeyDown={onKeyDown}
        />
      )}
      <Pane {...second} share={100 - share} />
    </div>
  );
}
