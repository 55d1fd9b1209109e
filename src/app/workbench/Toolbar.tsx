import {
  ExternalLink,
  Play,
  RotateCcw,
  Share2,
  Square,
  WandSparkles,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from '../../state/use-store.ts';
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
}: {
  label: string;
  Icon: LucideIcon;
  onClick(): void;
}): ReactNode {
  return (
    <button className="button" title={label} onClick={onClick}>
      <Icon />
      <span className="bench-label">{label}</span>
    </button>
  );
}

export function Toolbar({
  embedded,
  onShowPane,
}: {
  embedded?: boolean;
  onShowPane(pane: Pane): void;
}): ReactNode {
  const services = useServices();
  const { session } = services;
  const sharing = useSharing();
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
            <Tool label="Share" Icon={Share2} onClick={sharing.share} />
            {!python && (
              <Tool label="Format" Icon={WandSparkles} onClick={() => void session.format()} />
            )}
          </>
        )}
        <Tool label="Reset" Icon={RotateCcw} onClick={() => session.shown.reset()} />
        <Tool label="Stop" Icon={Square} onClick={() => session.stop()} />
        <button
          className="button button-primary"
          title="Ctrl+Enter, or ⌘Enter"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          onClick={() => {
            session.runShown();
            onShowPane('output');
          }}
        >
          <Play />
          {python ? 'Run Python' : 'Run'}
        </button>
        {!embedded && <MoreMenu />}
      </div>
      {sharing.shown && <SharePanel {...sharing.shown} onClose={sharing.close} />}
    </div>
  );
}
