import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type * as Pyodide from 'pyodide';
import { giveUp, OUTPUT_LIMIT, TOO_MUCH_OUTPUT } from './give-up.ts';
import type { PythonMessage, PythonWorkerData } from './types.ts';

const { pyodidePath, driver } = workerData as PythonWorkerData;

/** Importing these once spares most files the cost of compiling them. */
const WARM_UP = 'import dataclasses, enum, functools, gc, inspect, json, typing; gc.collect()';

function post(message: PythonMessage): void {
  parentPort?.postMessage(message);
}

async function serve(): Promise<void> {
  const { loadPyodide } = createRequire(pyodidePath)(pyodidePath) as typeof Pyodide;
  const python = await loadPyodide({
    indexURL: dirname(pyodidePath),
    env: { PYTHONHASHSEED: '0' },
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

  // The driver needs globals of its own, because it replaces `__main__`.
  const globals = python.toPy({}) as Pyodide.PyodideAPI['globals'];
  const runMain = python.runPython(`${driver}\nrun_main`, { globals }) as (
    source: string,
  ) => string | undefined;
  const version = python.runPython('import sys; sys.version.split()[0]') as string;
  python.runPython(WARM_UP);

  const rewind = rememberMemory(python);
  const files = describeFiles(python);
  parentPort?.on('message', (source: string) => {
    output = '';
    const raised = runMain(source);
    rewind();
    const run = { output: output.replace(/\n+$/, ''), raised, version };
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
