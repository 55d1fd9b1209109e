import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { retryingImport } from '../../loading/retrying-import.ts';
import { useLazy } from '../../loading/use-lazy.ts';
import { useStore } from '../../state/use-store.ts';
import type * as Explorer from '../../trace/view/TraceExplorer.tsx';
import { Boundary } from '../../ui/Boundary.tsx';
import { LazyStatus } from '../../ui/LazyStatus.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { useServices } from '../use-services.ts';
import { PythonLoading } from '../workbench/PythonLoading.tsx';

const loadExplorer = (): Promise<typeof Explorer> =>
  retryingImport(() => import('../../trace/view/TraceExplorer.tsx'));

export function TracePanel({ onClose }: { onClose(): void }): ReactNode {
  const { session } = useServices();
  const { language, offered, trace, waiting, outdated, selected, seeking, failed } = useStore(
    session.tracing.view,
  );
  const explorer = useLazy(loadExplorer);
  const retry = (): void => {
    explorer.retry();
    session.trace();
  };
  const loadFailure = trace?.run.loadFailure;
  const stopped = !waiting && !failed && (!trace || trace.run.state === 'stopped');
  const python = language === 'python';
  const offer = python
    ? 'Tracing Python downloads it first, so it waits until you ask.'
    : 'This code is paused, so its trace waits until you ask.';
  return (
    <section
      className="work-trace"
      aria-labelledby="trace-title"
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div className="bench-bar bench-toolbar">
        <h2 id="trace-title" className="bench-title">
          Trace
        </h2>
        <span className="bench-caption">
          {outdated
            ? 'The code has changed'
            : `Every lookup${python ? ' in the Python' : ''}, in order`}
        </span>
        <span className="bench-gap" />
        <button className="button" aria-label="Close the steps" onClick={onClose}>
          <X />
        </button>
      </div>
      {loadFailure && (
        <Notice trouble message={loadFailure} actions={[{ label: 'Retry', perform: retry }]} />
      )}
      {python && trace?.run.state === 'loading' && <PythonLoading progress={trace.progress} />}
      {offered ? (
        <Notice
          message={offer}
          actions={[{ label: python ? 'Load Python' : 'Start', perform: retry }]}
        />
      ) : python && trace?.run.state === 'stopped' && trace.run.stale && !waiting ? (
        <Notice
          message="The trace was stopped before it had begun."
          actions={[{ label: 'Start again', perform: retry }]}
        />
      ) : explorer.value && trace ? (
        <Boundary what="The trace" resetKey={trace}>
          <explorer.value.TraceExplorer
            key={language}
            python={python}
            trace={trace}
            selected={selected}
            seeking={Boolean(seeking)}
            onSelect={session.tracing.select}
          />
        </Boundary>
      ) : stopped ? (
        <Notice
          message="The trace was stopped before the tracer had loaded."
          actions={[{ label: 'Trace again', perform: retry }]}
        />
      ) : (
        <LazyStatus
          what="the tracer"
          lazy={{ failed: Boolean(failed) || explorer.failed, retry }}
        />
      )}
    </section>
  );
}
