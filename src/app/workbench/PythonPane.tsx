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
import { useMender } from './use-mender.ts';

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

function Loading(): ReactNode {
  const progress = useStore(useServices().session.python.run.progress);
  return (
    <label className="bench-loading">
      {progress
        ? `Loading Python: ${megabytes(progress.loaded)} of ${megabytes(progress.total)} MB`
        : 'Starting Python…'}
      <progress value={progress?.loaded} max={progress?.total} />
    </label>
  );
}

/** Python's output. Until there is a live run, it is the one recorded when the site was built. */
export function PythonPane({ onJump }: { onJump: Jump }): ReactNode {
  const { session } = useServices();
  const mender = useMender('python', onJump);
  const { python } = session;
  const live = useStore(python.run.view);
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
      {live?.state === 'loading' && <Loading />}
      {live?.loadFailure && <Notice trouble message={live.loadFailure} actions={[retry]} />}
      <MenderContext value={mender}>
        <OutputLog
          label="Python output"
          entries={live?.entries ?? recorded}
          stale={live?.stale ?? text !== original?.text}
          notRunReasons={live?.notRunReasons}
          emptyText={
            live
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
