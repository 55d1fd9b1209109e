import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import type { TriedExample } from '../../examples/shared/example.ts';
import { useServices } from '../use-services.ts';

interface ExampleBarProps {
  example: TriedExample;
  onOpen(): void;
  onLeave(): void;
}

/** Says which example has the workbench, and leads back to the task. */
export function ExampleBar({ example, onOpen, onLeave }: ExampleBarProps): ReactNode {
  const { session } = useServices();
  const bar = useRef<HTMLDivElement>(null);
  const reportOpen = useEffectEvent(onOpen);
  useEffect(() => {
    // It waits for its pane to show. Focusing the editor instead would raise a phone's keyboard.
    const frame = requestAnimationFrame(() => {
      bar.current?.focus();
      reportOpen();
    });
    return () => cancelAnimationFrame(frame);
  }, [example]);

  const leave = (): void => {
    session.examples.leave();
    onLeave();
    requestAnimationFrame(() =>
      document.querySelector<HTMLElement>('[data-tried] button')?.focus({ preventScroll: true }),
    );
  };
  return (
    <div
      ref={bar}
      className="notice bench-example"
      role="group"
      aria-label={`Example ${example.file}`}
      tabIndex={-1}
    >
      <p>
        <strong>Example</strong> <code>{example.file.split('/').at(-1)}</code>. Your own code is
        untouched.
      </p>
      <button className="button button-outline" onClick={leave}>
        Back to the task
      </button>
    </div>
  );
}
