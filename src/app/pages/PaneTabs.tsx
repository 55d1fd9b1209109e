import { BookOpen, Code, SquareTerminal } from 'lucide-react';
import type { ReactNode } from 'react';

export type Pane = 'lesson' | 'code' | 'output';

const PANES = [
  { pane: 'lesson', label: 'Lesson', Icon: BookOpen },
  { pane: 'code', label: 'Code', Icon: Code },
  { pane: 'output', label: 'Output', Icon: SquareTerminal },
] as const;

interface PaneTabsProps {
  current: Pane;
  withLesson: boolean;
  onChange(pane: Pane): void;
}

/** A narrow screen shows one pane at a time. */
export function PaneTabs({ current, withLesson, onChange }: PaneTabsProps): ReactNode {
  return (
    <nav className="work-tabs" aria-label="Panes">
      {PANES.slice(withLesson ? 0 : 1).map(({ pane, label, Icon }) => (
        <button
          key={pane}
          className="button"
          aria-pressed={pane === current}
          onClick={() => onChange(pane)}
        >
          <Icon />
          {label}
        </button>
      ))}
    </nav>
  );
}
