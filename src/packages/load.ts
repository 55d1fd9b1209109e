import { retryingImport } from '../loading/retrying-import.ts';
import type * as Download from './download.ts';
import type { JobPackages } from './shared/modules.ts';

let loaded: typeof Download | undefined;

async function downloader(): Promise<typeof Download> {
  return (loaded ??= await retryingImport(() => import('./download.ts')));
}

/** What a job needs in order to import `specifiers`. If it rejects, calling it again retries. */
export async function loadPackages(
  specifiers: string[],
  report?: Download.Report,
): Promise<JobPackages> {
  return (await downloader()).fetchPackages(specifiers, report);
}

/** The packages of compiled code that has just run, which has fetched any that it needs. */
export function packagesOfRun(code: string): Promise<JobPackages> | undefined {
  const specifiers = loaded?.packagesToLoad(code);
  return specifiers && loadPackages(specifiers);
}
