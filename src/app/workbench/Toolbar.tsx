import {
  ExternalLink,
  Play,
  RotateCcw,
  Share2,
  Square,
  WandSparkles,
  type LucideIcon,
} from 'lucide-react';
import { useRef, type ReactNode, type Ref } from 'react';
import { useStore } from '../../state/use-store.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import type { Pane } from '../pages/PaneTabs.tsx';
import { currentLinks } from '../sharing/links.ts';
import { SharePanel } from '../sharing/SharePanel.tsx';
import { useSharing } from '../sharing/use-sharing.ts';
import { useServices } from '../use-services.ts';
import { LanguageTabs } from './LanguageTabs.tsx';
import { LateLink } from './LateLink.tsx';
import { MoreMenu } from './MoreMenu.tsx';
import { TraceButton } from './TraceButton.tsx';

function Tool({
  label,
  Icon,
  onClick,
  ref,
}: {
  label: string;
  Icon: LucideIcon;
  onClick(): void;
  ref?: Ref<HTMLButtonElement>;
}): ReactNode {
  return (
    <button ref={ref} className="button" title={label} onClick={onClick}>
      <Icon />
      <span className="bench-label">{label}</span>
    </button>
  );
}

export function Toolbar({
  embedded,
  onRun,
  onStop,
  onShowPane,
}: {
  embedded?: boolean;
  onRun(): void;
  onStop(): void;
  onShowPane(pane: Pane): void;
}): ReactNode {
  const services = useServices();
  const { session } = services;
  const sharing = useSharing();
  const shareButton = useRef<HTMLButtonElement>(null);
  const closeSharing = (): void => {
    sharing.close();
    shareButton.current?.focus();
  };
  const python = useStore(session.language) === 'python';
  return (
    <div className="bench-head">
      <div className="bench-bar bench-toolbar">
        <LanguageTabs />
        <span className="bench-gap" />
        {embedded ? (
          <LateLink address={() => currentLinks(services).page}>
            <ExternalLink />
            <span className="bench-label">Open in Dunderland</span>
          </LateLink>
        ) : (
          <>
            {!python && <TraceButton onTrace={() => onShowPane('trace')} />}
            <Tool ref={shareButton} label="Share" Icon={Share2} onClick={sharing.share} />
            {!python && (
              <Tool label="Format" Icon={WandSparkles} onClick={() => void session.format()} />
            )}
          </>
        )}
        <Tool label="Reset" Icon={RotateCcw} onClick={() => session.shown.reset()} />
        <Tool label="Stop" Icon={Square} onClick={onStop} />
        <button
          className="button button-primary"
          title="Ctrl+Enter, or ⌘Enter"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          onClick={() => {
            onRun();
            onShowPane('output');
          }}
        >
          <Play />
          {python ? 'Run Python' : 'Run'}
        </button>
        {!embedded && <MoreMenu />}
      </div>
      {sharing.shown && (
        <Boundary what="The share link">
          <SharePanel {...sharing.shown} onClose={closeSharing} />
        </Boundary>
      )}
    </div>
  );
}
