import { BookOpen, Code, Footprints, SquareTerminal } from 'lucide-react';
import type { ReactNode } from 'react';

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
  return (
    <nav className="work-tabs" aria-label="Panes">
      {panes.map((pane) => {
        const { label, Icon } = PANES[pane];
        return (
          <button
            key={pane}
            className="button"
            aria-pressed={pane === current}
            onClick={() => onChange(pane)}
          >
            <Icon />
            {label}
          </button>
        );
      })}
    </nav>
  );
}
