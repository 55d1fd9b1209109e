import { Play, RotateCcw, Square, WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { useServices } from '../use-services.ts';

export function Toolbar({ onRun }: { onRun: () => void }): ReactNode {
  const { session } = useServices();
  return (
    <div className="bench-bar bench-toolbar">
      <span className="bench-title">TypeScript</span>
      <span className="bench-gap" />
      <button className="button" title="Format" onClick={() => void session.format()}>
        <WandSparkles />
        <span className="bench-label">Format</span>
      </button>
      <button className="button" title="Reset" onClick={() => session.reset()}>
        <RotateCcw />
        <span className="bench-label">Reset</span>
      </button>
      <button className="button" title="Stop" onClick={() => session.stop()}>
        <Square />
        <span className="bench-label">Stop</span>
      </button>
      <button
        className="button button-primary"
        title="Ctrl+Enter, or ⌘Enter"
        aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={() => {
          session.run();
          onRun();
        }}
      >
        <Play />
        Run
      </button>
    </div>
  );
}
