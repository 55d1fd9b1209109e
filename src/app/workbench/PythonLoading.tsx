import type { ReactNode } from 'react';
import type { Progress } from '../../loading/download.ts';

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

export function PythonLoading({ progress }: { progress: Progress | undefined }): ReactNode {
  return (
    <label className="bench-loading">
      {progress
        ? `Loading Python: ${megabytes(progress.loaded)} of ${megabytes(progress.total)} MB`
        : 'Starting Python…'}
      <progress value={progress?.loaded} max={progress?.total} />
    </label>
  );
}
