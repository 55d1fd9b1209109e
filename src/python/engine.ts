import { files, lockFile } from 'virtual:pyodide-files';
import { Sandbox } from '../sandbox/sandbox.ts';
import { createDownloader } from './download.ts';
import driver from './sandbox/driver.py?raw';
import type { LoadEngine } from './python-run.ts';
import type { StartupData } from './shared/startup-data.ts';
import workerScript from './sandbox/main.ts?script';

const download = createDownloader(files);
let sandbox: Sandbox | undefined;

/** Downloads Pyodide and gives it a sandbox of its own, once for the life of the page. */
export const loadEngine: LoadEngine = async (report) => {
  if (sandbox) return sandbox.start;
  const startupData: StartupData = { files: await download(report), lockFile, driver };
  return (sandbox ??= new Sandbox(workerScript, startupData)).start;
};
