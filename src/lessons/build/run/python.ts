import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { BUILD_DIR, cached, digest, requireFromHere, versionOf } from '../cache.ts';
import type { PythonMessage, PythonRun, PythonWorkerData } from './types.ts';
import { bundleWorker, createQueue, DEADLINE_MS, nextMessage, startWorker } from './workers.ts';

const START_DEADLINE_MS = 120_000;

interface Runner {
  script: string;
  driver: string;
  version: string;
}

const enqueue = createQueue();
let runner: Promise<Runner> | undefined;
let idle: Worker | undefined;

export async function runPython(source: string, deadlineMs = DEADLINE_MS): Promise<PythonRun> {
  const loaded = await (runner ??= loadRunner());
  return cached([loaded.version, source], () => enqueue(() => execute(loaded, source, deadlineMs)));
}

async function loadRunner(): Promise<Runner> {
  const script = await bundleWorker('python-worker.ts');
  const driver = readFileSync(join(BUILD_DIR, 'run/driver.py'), 'utf8');
  return { script, driver, version: digest([versionOf('pyodide'), script, driver]) };
}

async function execute(loaded: Runner, source: string, deadlineMs: number): Promise<PythonRun> {
  const data: PythonWorkerData = {
    pyodidePath: requireFromHere.resolve('pyodide'),
    driver: loaded.driver,
  };
  const started = idle;
  const worker = started ?? startWorker(loaded.script, data);
  idle = undefined;
  try {
    if (!started) await nextMessage(worker, START_DEADLINE_MS).catch(blamePyodide);
    worker.postMessage(source);
    const { run, reusable } = await nextMessage<PythonMessage & { type: 'ran' }>(
      worker,
      deadlineMs,
    );
    if (reusable) idle = worker;
    return run;
  } finally {
    // An idle worker must not keep the process alive.
    if (idle) worker.unref();
    else await worker.terminate();
  }
}

function blamePyodide(cause: Error): never {
  throw new Error(`Pyodide did not start: ${cause.message}`, { cause });
}
