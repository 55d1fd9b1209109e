import type { Progress } from '../loading/download.ts';
import { retryingImport } from '../loading/retrying-import.ts';
import type { StartJob } from '../sandbox/shared/protocol.ts';

/** `report` hears of the download, and gets `undefined` when only the start is left. */
export type StartPython = (report: (progress: Progress | undefined) => void) => Promise<StartJob>;

let started: Promise<void> | undefined;

/** An empty program starts the first interpreter, so that an edit cannot end it and lose seconds. */
function runNothing(start: StartJob): Promise<void> {
  const job = new AbortController();
  return new Promise((resolve) => {
    const listener = ({ type }: { type: string }): void => {
      if (type === 'started') return;
      job.abort();
      resolve();
    };
    start({ type: 'run', code: '' }, listener, job.signal);
  });
}

/** Python is traced in the sandbox of its ordinary runs. */
export const startPython: StartPython = async (report) => {
  const { loadEngine } = await retryingImport(() => import('../python/engine.ts'));
  const start = await loadEngine(report);
  report(undefined);
  await (started ??= runNothing(start));
  return start;
};
