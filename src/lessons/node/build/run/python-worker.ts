import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type * as Pyodide from 'pyodide';
import {
  findRunMain,
  installDriver,
  type Instrument,
  PYTHON_ENV,
  readFailure,
} from '../../../../python/shared/interpreter.ts';
import { loadTracer } from '../../../../python/shared/tracer.ts';
import { giveUp, OUTPUT_LIMIT, TOO_MUCH_OUTPUT } from './give-up.ts';
import type { PythonMessage, PythonRequest, PythonWorkerData } from './types.ts';

const { pyodidePath, driver } = workerData as PythonWorkerData;

function post(message: PythonMessage): void {
  parentPort?.postMessage(message);
}

async function serve(): Promise<void> {
  const { loadPyodide } = createRequire(pyodidePath)(pyodidePath) as typeof Pyodide;
  const python = await loadPyodide({
    indexURL: dirname(pyodidePath),
    env: { ...PYTHON_ENV },
  });
  let output = '';
  const decoder = new TextDecoder();
  const write = (bytes: Uint8Array): number => {
    output += decoder.decode(bytes, { stream: true });
    if (output.length > OUTPUT_LIMIT) giveUp(TOO_MUCH_OUTPUT);
    return bytes.length;
  };
  python.setStdout({ write });
  python.setStderr({ write });
  python.setStdin({ stdin: () => null });

  installDriver(python, driver);
  const runMain = findRunMain(python);
  const version = python.runPython('import sys; sys.version.split()[0]') as string;

  let messages: unknown[] | undefined;
  let instrument: Instrument | undefined;
  let rewind = rememberMemory(python);
  const files = describeFiles(python);
  parentPort?.on('message', ({ source, traced }: PythonRequest) => {
    if (traced && !instrument) {
      instrument = loadTracer(python, (message) => messages?.push(message));
      rewind = rememberMemory(python);
    }
    output = '';
    messages = traced ? [] : undefined;
    const failure = readFailure(runMain(source, traced ? instrument : undefined));
    rewind();
    // The report starts a line of its own, as its entry does in the browser.
    if (failure) output += (/[^\n]$/.test(output) ? '\n' : '') + failure.report;
    const run = { output: output.replace(/\n+$/, ''), raised: failure?.raised, version, messages };
    post({ type: 'ran', run, reusable: describeFiles(python) === files });
  });
  post({ type: 'ready' });
}

/**
 * The whole interpreter lives in WebAssembly memory, so copying that back undoes whatever a file
 * did to modules and built-ins. It takes milliseconds, where a new interpreter takes seconds.
 */
function rememberMemory(python: Pyodide.PyodideAPI): () => void {
  const { _module: module } = python as unknown as { _module: { HEAPU8: Uint8Array } };
  const memory = module.HEAPU8.slice();
  return () => module.HEAPU8.set(memory);
}

/** Files live outside that memory: a program that leaves any behind retires the worker. */
function describeFiles({ FS }: Pyodide.PyodideAPI): string {
  const list = (path: string): unknown =>
    FS.isDir(FS.lstat(path).mode) &&
    (FS.readdir(path) as string[])
      .filter((name) => !['.', '..', 'proc', 'dev'].includes(name))
      .map((name) => [name, list(`${path}/${name}`)]);
  return JSON.stringify([FS.cwd(), list('/.')]);
}

void serve();
