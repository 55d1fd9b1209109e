import { HardDriveDownload, HardDriveUpload } from 'lucide-react';
import type { ReactNode } from 'react';
import { pickFile } from '../../ui/pick-file.ts';
import { exportProgress, importProgress } from '../progress-file.ts';
import { useServices } from '../use-services.ts';

export function ProgressButtons(): ReactNode {
  const services = useServices();
  return (
    <>
      <button className="button" onClick={() => exportProgress(services)}>
        <HardDriveDownload />
        Export progress
      </button>
      <button
        className="button"
        onClick={() => pickFile('.json', (file) => void importProgress(services, file))}
      >
        <HardDriveUpload />
        Import progress
      </button>
    </>
  );
}
