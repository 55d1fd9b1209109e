import { files, lockFile } from 'virtual:pyodide-files';
import { Frame } from '../sandbox/frame.ts';
import { Sandbox } from '../sandbox/sandbox.ts';
import type { StartJob } from '../sandbox/shared/protocol.ts';
import { createDownloader, type Progress } from '../loading/download.ts';
import driver from './sandbox/driver.py?raw';
import type { StartupData } from './shared/startup-data.ts';
import workerScript from './sandbox/main.ts?script';

const download = createDownloader(files);
const watchers = new Set<(progress: Progress) => void>();
let loading: Promise<StartJob> | undefined;

async function load(): Promise<StartJob> {
  const files = await download((progress) => watchers.forEach((watcher) => watcher(progress)));
  const startupData: StartupData = { files, lockFile, driver };
  return new Sandbox(() => new Frame(workerScript, startupData)).start;
}

/** Downloads Pyodide and gives it a sandbox of its own, once for all runs and traces of the page. */
export async function loadEngine(report: (progress: Progress) => void): Promise<StartJob> {
  watchers.add(report);
  try {
    return await (loading ??= load());
  } catch (error) {
    loading = undefined;
    throw error;
  } finally {
    watchers.delete(report);
  }
}
