import { X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { MenderContext } from '../../advice/MendButton.tsx';
import type { Jump } from '../../output/EntryText.tsx';
import { OutputLog } from '../../output/OutputLog.tsx';
import { recordedEntries } from '../../python/recorded.ts';
import { RunStatus } from '../../run/RunStatus.tsx';
import { useStore } from '../../state/use-store.ts';
import { Notice } from '../../ui/Notice.tsx';
import { useServices } from '../use-services.ts';
import { PythonLoading } from './PythonLoading.tsx';
import { useMender } from './use-mender.ts';

/** Python's output. Until there is a live run, it is the one recorded when the site was built. */
export function PythonPane({ onJump }: { onJump: Jump }): ReactNode {
  const { session } = useServices();
  const mender = useMender('python', onJump);
  const { python } = session;
  const ordinary = useStore(python.run.view);
  const progress = useStore(python.run.progress);
  const { language: tracing, trace, outdated, selected } = useStore(session.tracing.view);
  // The trace's panel tells of Python's loading, and the output stays as it was meanwhile.
  const traced =
    tracing === 'python' && trace?.run.state !== 'loading' && !trace?.run.loadFailure
      ? trace
      : undefined;
  const live = traced?.run ?? ordinary;
  const soFar = selected === undefined ? undefined : traced?.outputAt(selected);
  const language = useStore(session.language);
  const { text } = useStore(python.code.snippet);
  const original = useStore(session.document).pythonStarter;
  const recorded = useMemo(() => recordedEntries(original?.output ?? ''), [original]);
  if (!live && language !== 'python') return null;

  const retry = { label: 'Retry', perform: () => python.start() };
  return (
    <div className="bench-pane bench-output bench-python">
      <div className="bench-bar">
        <span className="bench-title" translate="no">
          Python
        </span>
        {live ? (
          <RunStatus label="Python status" state={live.state} />
        ) : (
          original && <span className="bench-caption">Recorded with Python {original.version}</span>
        )}
        <span className="bench-gap" />
        {language !== 'python' && (
          <button
            className="button"
            aria-label="Hide Python’s output"
            onClick={() => python.run.clear()}
          >
            <X />
          </button>
        )}
      </div>
      {live?.state === 'loading' && !(tracing === 'python' && trace) && (
        <PythonLoading progress={progress} />
      )}
      {live?.loadFailure && <Notice trouble message={live.loadFailure} actions={[retry]} />}
      <MenderContext value={mender}>
        <OutputLog
          label="Python output"
          entries={soFar ?? live?.entries ?? recorded}
          stale={traced ? outdated || traced.run.stale : (live?.stale ?? text !== original?.text)}
          notRunReasons={live?.notRunReasons}
          emptyText={
            soFar
              ? 'Nothing has been printed by this step.'
              : live
                ? live.state === 'done'
                  ? 'Nothing was printed.'
                  : undefined
                : 'Press Run Python to see the output.'
          }
          onJump={onJump}
        />
      </MenderContext>
    </div>
  );
}
