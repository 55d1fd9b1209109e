import { files, lockFile } from 'virtual:pyodide-files';
import { Frame } from '../sandbox/frame.ts';
import { Sandbox } from '../sandbox/sandbox.ts';
import type { StartJob } from '../sandbox/shared/protocol.ts';
import { createDownloader, type Progress } from '../loading/download.ts';
import driver from './sandbox/driver.py?raw';
import type { StartupData } from './shared/startup-data.ts';
import workerScript from './sandbox/main.ts?script';

const download = createDownloader(files);
let sandbox: Sandbox | undefined;

/** Downloads Pyodide and gives it a sandbox of its own, once for the life of the page. */
export async function loadEngine(report: (progress: Progress) => void): Promise<StartJob> {
  if (sandbox) return sandbox.start;
  const startupData: StartupData = { files: await download(report), lockFile, driver };
  return (sandbox ??= new Sandbox(() => new Frame(workerScript, startupData))).start;
}
