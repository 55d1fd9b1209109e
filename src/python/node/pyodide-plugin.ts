import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';
import type { PyodideFile } from '../shared/startup-data.ts';

const ID = 'virtual:pyodide-files';
const DEV_PATH = '/@pyodide/';

/** Every served name starts with `pyodide`, which is how a cache can tell them from the rest. */
const FILES: Record<PyodideFile, { from: string; name: string }> = {
  loader: { from: 'pyodide.mjs', name: 'pyodide-loader.js' },
  runtime: { from: 'pyodide.asm.mjs', name: 'pyodide-runtime.js' },
  wasm: { from: 'pyodide.asm.wasm', name: 'pyodide.wasm' },
  stdlib: { from: 'python_stdlib.zip', name: 'pyodide-stdlib.zip' },
};

function read(file: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(`pyodide/${file}`));
}

/** The site serves no packages, so the lock file lists none. */
function emptyLockFile(): string {
  const { info } = JSON.parse(read('pyodide-lock.json').toString()) as { info: unknown };
  return JSON.stringify({ info, packages: {} });
}

/** Serves Pyodide's files untouched, and lists their addresses and sizes in a virtual module. */
export function pyodidePlugin(): Plugin {
  return {
    name: 'dunderland:pyodide',
    resolveId: { filter: { id: new RegExp(`^${ID}$`) }, handler: () => `\0${ID}` },
    load: {
      filter: { id: new RegExp(`^\0${ID}$`) },
      handler() {
        const entries = Object.entries(FILES).map(([key, { from, name }]) => {
          const source = read(from);
          const url =
            this.environment.mode === 'dev'
              ? JSON.stringify(DEV_PATH + name)
              : `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name, source })}`;
          return `${key}: { url: ${url}, size: ${source.length} }`;
        });
        return `export const files = { ${entries.join(', ')} };
          export const lockFile = ${JSON.stringify(emptyLockFile())};`;
      },
    },
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const file = Object.values(FILES).find(({ name }) => request.url === DEV_PATH + name);
        if (file) response.end(read(file.from));
        else next();
      });
    },
  };
}
