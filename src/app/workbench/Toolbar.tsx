import {
  ExternalLink,
  Play,
  RotateCcw,
  Share2,
  SlidersHorizontal,
  Square,
  WandSparkles,
  type LucideIcon,
} from 'lucide-react';
import {
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ComponentProps,
  type ReactNode,
} from 'react';
import { useStore } from '../../state/use-store.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import type { Pane } from '../pages/PaneTabs.tsx';
import type { EditorText } from '../session/editor-text.ts';
import { currentLinks } from '../sharing/links.ts';
import { SharePanel } from '../sharing/SharePanel.tsx';
import { useSharing } from '../sharing/use-sharing.ts';
import { useServices } from '../use-services.ts';
import { LanguageTabs } from './LanguageTabs.tsx';
import { LateLink } from './LateLink.tsx';
import { MoreMenu } from './MoreMenu.tsx';
import { watchNoticeableWork } from './noticeable-work.ts';
import { OptionsDialog } from './OptionsDialog.tsx';
import { TraceButton } from './TraceButton.tsx';

function Tool({
  label,
  Icon,
  ...button
}: { label: string; Icon: LucideIcon } & ComponentProps<'button'>): ReactNode {
  return (
    <button className="button" title={label} {...button}>
      <Icon />
      <span className="bench-label">{label}</span>
    </button>
  );
}

/** Its look lags behind the work, so that typing does not make it flicker. A press never lags. */
function StopTool({ onStop }: { onStop(): void }): ReactNode {
  const { busy, shown: code } = useServices().session;
  const [working, setWorking] = useState(false);
  useEffect(() => watchNoticeableWork(busy, code.snippet, setWorking), [busy, code]);
  return (
    <Tool
      label="Stop"
      Icon={Square}
      aria-disabled={!working}
      onClick={() => busy.get() && onStop()}
    />
  );
}

/** With no edits it is dimmed but not disabled, since a press still runs the code afresh. */
function ResetTool({ text }: { text: EditorText }): ReactNode {
  const edited = useSyncExternalStore(
    text.snippet.subscribe,
    () => text.edited,
    () => false,
  );
  return (
    <Tool
      label="Reset"
      Icon={RotateCcw}
      title={edited ? 'Reset' : 'There are no edits to reset'}
      data-idle={edited ? undefined : ''}
      onClick={() => text.reset()}
    />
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
  const closeSharing = (hadFocus: boolean): void => {
    sharing.close();
    if (hadFocus) shareButton.current?.focus();
  };
  const python = useStore(session.language) === 'python';
  const inPlayground = useStore(services.router.page).kind === 'play';
  const [showingOptions, setShowingOptions] = useState(false);
  const showOptions = (): void => setShowingOptions(true);
  const closeOptions = (): void => setShowingOptions(false);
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
            <TraceButton onTrace={() => onShowPane('trace')} />
            <Tool ref={shareButton} label="Share" Icon={Share2} onClick={sharing.share} />
            {!python && (
              <Tool
                label="Format"
                title="Format (Shift+Alt+F in the editor)"
                Icon={WandSparkles}
                onClick={() => void session.format()}
              />
            )}
            {inPlayground && (
              <Tool
                label="Options"
                Icon={SlidersHorizontal}
                aria-haspopup="dialog"
                onClick={showOptions}
              />
            )}
          </>
        )}
        <ResetTool text={session.shown} />
        <StopTool onStop={onStop} />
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
        {!embedded && <MoreMenu onShowOptions={inPlayground ? undefined : showOptions} />}
      </div>
      {showingOptions && (
        <Boundary what="The options" onClose={closeOptions}>
          <OptionsDialog onClose={closeOptions} />
        </Boundary>
      )}
      {sharing.shown && (
        <Boundary what="The share link">
          <SharePanel {...sharing.shown} onClose={closeSharing} />
        </Boundary>
      )}
    </div>
  );
}
