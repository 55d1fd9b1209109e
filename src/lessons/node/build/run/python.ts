import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { BUILD_DIR, cached, digest, requireFromHere, versionOf } from '../cache.ts';
import {
  RunFailure,
  type PythonMessage,
  type PythonRequest,
  type PythonRun,
  type PythonWorkerData,
} from './types.ts';
import { bundleWorker, createQueue, nextMessage, startWorker } from './workers.ts';
import { DEADLINE_MS } from '../../../../typescript/node/thread.ts';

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
  return cached([loaded.version, source], async () => {
    const once = (): Promise<PythonRun> => executePython({ source, traced: false }, deadlineMs);
    const first = await once();
    requireSameOutput(first.output, (await once()).output);
    return first;
  });
}

/** One run, with nothing cached. Runs share an interpreter, which is rewound after each. */
export async function executePython(
  request: PythonRequest,
  deadlineMs = DEADLINE_MS,
): Promise<PythonRun> {
  const loaded = await (runner ??= loadRunner());
  return enqueue(() => execute(loaded, request, deadlineMs));
}

/** A recording must be what every later build, and every reader's own run, prints. */
function requireSameOutput(first: string, second: string): void {
  if (first === second) return;
  const [one, other] = [first.split('\n'), second.split('\n')];
  const differing = one.findIndex((line, index) => line !== other[index]);
  const at = differing < 0 ? one.length : differing;
  throw new RunFailure(
    `printed "${one[at] ?? ''}" in one run and "${other[at] ?? ''}" in the next. Seed random numbers, and leave out the clock.`,
  );
}

async function loadRunner(): Promise<Runner> {
  const script = await bundleWorker('python-worker.ts');
  const driver = readFileSync(join(BUILD_DIR, '../../../python/sandbox/driver.py'), 'utf8');
  return { script, driver, version: digest([versionOf('pyodide'), script, driver]) };
}

async function execute(
  loaded: Runner,
  request: PythonRequest,
  deadlineMs: number,
): Promise<PythonRun> {
  const data: PythonWorkerData = {
    pyodidePath: requireFromHere.resolve('pyodide'),
    driver: loaded.driver,
  };
  const started = idle;
  const worker = started ?? startWorker(loaded.script, data);
  idle = undefined;
  try {
    if (!started) await nextMessage(worker, START_DEADLINE_MS).catch(blamePyodide);
    worker.postMessage(request);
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
