import { Braces } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { MenderContext } from '../../advice/MendButton.tsx';
import type { Jump } from '../../output/EntryText.tsx';
import { OutputLog } from '../../output/OutputLog.tsx';
import { RunStatus } from '../../run/RunStatus.tsx';
import type { RunState } from '../../run/shared/types.ts';
import { useStore } from '../../state/use-store.ts';
import { Notice } from '../../ui/Notice.tsx';
import { Switch } from '../../ui/Switch.tsx';
import { useServices } from '../use-services.ts';
import { CheckSummary } from './CheckSummary.tsx';
import { JavaScriptPane } from './JavaScriptPane.tsx';
import { useMender } from './use-mender.ts';
import './output-pane.css';

const EMPTY_TEXT: Partial<Record<RunState, string>> = {
  loading: 'Getting ready to run…',
  done: 'Nothing was printed. Use console.log to see a value.',
  paused: 'Press Run to see the output.',
};

interface OutputPaneProps {
  onJump: Jump;
  onShowChecks(): void;
}

export function OutputPane({ onJump, onShowChecks }: OutputPaneProps): ReactNode {
  const { session, profile } = useServices();
  const mender = useMender('typescript', onJump);
  const [showsJavaScript, showJavaScript] = useState(false);
  const ordinary = useStore(session.runner.view);
  const { language, trace, outdated, selected } = useStore(session.tracing.view);
  const traced = outdated || language !== 'typescript' ? undefined : trace;
  const { state, awaited, entries, stale, notRunReasons } = traced?.run ?? ordinary;
  const { loadFailure } = ordinary;
  const soFar = selected === undefined ? undefined : traced?.outputAt(selected);
  const retry = { label: 'Retry', perform: () => session.run() };
  return (
    <div className="bench-pane bench-output">
      <div className="bench-bar">
        <span className="bench-title">Output</span>
        <RunStatus label="Run status" state={state} awaited={awaited} />
        <span className="bench-gap" />
        <CheckSummary onShow={onShowChecks} />
        <button
          className="button bench-show-javascript"
          title="Show the JavaScript that runs"
          aria-pressed={showsJavaScript}
          onClick={() => showJavaScript(!showsJavaScript)}
        >
          <Braces />
          JavaScript
        </button>
        <Switch
          label="Auto-run"
          on={useStore(profile.preferences).autoRun}
          onChange={(on) => session.setAutoRun(on)}
        />
      </div>
      {loadFailure && <Notice trouble message={loadFailure} actions={[retry]} />}
      <noscript>
        <Notice message="Running code needs JavaScript. The lessons can be read without it." />
      </noscript>
      <div className="bench-results">
        {showsJavaScript && <JavaScriptPane />}
        <div className="bench-log">
          <MenderContext value={mender}>
            <OutputLog
              label="Output"
              entries={soFar ?? entries}
              stale={stale}
              notRunReasons={notRunReasons}
              emptyText={soFar ? 'Nothing has been printed by this step.' : EMPTY_TEXT[state]}
              onJump={onJump}
            />
          </MenderContext>
        </div>
      </div>
    </div>
  );
}
