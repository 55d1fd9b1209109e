import type * as Pyodide from 'pyodide';
import { installDriver, PYTHON_ENV } from '../shared/interpreter.ts';
import type { Prepared, StartupData } from '../shared/startup-data.ts';

type Options = NonNullable<Parameters<typeof Pyodide.loadPyodide>[0]>;

/** Pyodide wants an address to ask for its files. `load` answers in its place. */
const INDEX_URL = 'https://pyodide.invalid/';

/** The slow part of starting: compiles the engine, starts Python, and saves its memory. */
export async function prepare(startupData: StartupData): Promise<Prepared> {
  const module = await WebAssembly.compile(await startupData.files.wasm.arrayBuffer());
  const python = await load(startupData, module, { _makeSnapshot: true });
  installDriver(python, startupData.driver);
  return { module, snapshot: python.makeMemorySnapshot() };
}

export function restore(startupData: StartupData, prepared: Prepared): Promise<Pyodide.PyodideAPI> {
  return load(startupData, prepared.module, { _loadSnapshot: prepared.snapshot });
}

async function load(
  { files, lockFile }: StartupData,
  module: WebAssembly.Module,
  options: Options,
): Promise<Pyodide.PyodideAPI> {
  // Pyodide refuses a classic worker, which it knows by a working `importScripts`.
  Object.assign(globalThis, { importScripts: undefined });
  const [{ loadPyodide }, runtime] = await Promise.all([
    importBlob<typeof Pyodide>(files.loader),
    importBlob<{ default: Options['createPyodideModule'] }>(files.runtime),
  ]);
  const { fetch } = globalThis;
  const { instantiateStreaming } = WebAssembly;
  try {
    return await new Promise((resolve, reject) => {
      globalThis.fetch = async (url) =>
        new Response(String(url).endsWith('.zip') ? files.stdlib : null);
      WebAssembly.instantiateStreaming = async (_, imports) => {
        const instance = WebAssembly.instantiate(module, imports);
        // Pyodide would only log this failure, and wait for ever.
        instance.catch(reject);
        return { module, instance: await instance };
      };
      loadPyodide({
        indexURL: INDEX_URL,
        lockFileContents: lockFile,
        createPyodideModule: runtime.default,
        env: { ...PYTHON_ENV },
        ...options,
      }).then(resolve, reject);
    });
  } finally {
    globalThis.fetch = fetch;
    WebAssembly.instantiateStreaming = instantiateStreaming;
  }
}

async function importBlob<Module>(code: Blob): Promise<Module> {
  const url = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  try {
    return (await import(url)) as Module;
  } finally {
    URL.revokeObjectURL(url);
  }
}
