import { BookOpen, Code, Footprints, SquareTerminal } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { RunMark } from './RunMark.tsx';

const PANES = {
  lesson: { label: 'Lesson', Icon: BookOpen },
  trace: { label: 'Steps', Icon: Footprints },
  code: { label: 'Code', Icon: Code },
  output: { label: 'Output', Icon: SquareTerminal },
};

export type Pane = keyof typeof PANES;

interface PaneTabsProps {
  panes: Pane[];
  current: Pane;
  onChange(pane: Pane): void;
}

/** A narrow screen shows one pane at a time. */
export function PaneTabs({ panes, current, onChange }: PaneTabsProps): ReactNode {
  const markId = useId();
  return (
    <nav className="work-tabs" aria-label="Panes">
      {panes.map((pane) => {
        const { label, Icon } = PANES[pane];
        return (
          <button
            key={pane}
            className="button"
            aria-pressed={pane === current}
            aria-describedby={pane === 'output' ? markId : undefined}
            onClick={() => onChange(pane)}
          >
            <Icon />
            {label}
            {pane === 'output' && <RunMark id={markId} />}
          </button>
        );
      })}
    </nav>
  );
}
