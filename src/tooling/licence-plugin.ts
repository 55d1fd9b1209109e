import { resolve } from 'node:path';
import { build } from 'esbuild';
import type { Plugin, Rolldown } from 'vite';
import { packageSources } from '../packages/node/built.ts';
import { licenceNotices } from './licences.ts';

/** No bundle names these: Pyodide is copied as bytes, and the 404 page is prerendered. */
const UNBUNDLED = ['node_modules/pyodide/package.json', 'src/app/not-found/main.ts?script'];
const SCRIPT = /\?script$/;

function sourcesOf(bundle: Rolldown.OutputBundle): string[] {
  return Object.values(bundle).flatMap((file) =>
    file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
  );
}

/** A `?script` module is bundled apart, and reaches Vite as one string. */
async function sourcesOfScripts(ids: string[]): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: ids.filter((id) => SCRIPT.test(id)).map((id) => id.replace(SCRIPT, '')),
    bundle: true,
    metafile: true,
    outdir: 'unwritten',
    write: false,
  });
  return Object.keys(metafile.inputs).map((input) => resolve(input));
}

/** Writes `licences.txt`. Vite's `build.license` leaves out workers, fonts and WebAssembly. */
export function licencePlugin(): Plugin {
  const inWorkers: string[] = [];
  const watchWorker = (): Plugin => ({
    name: 'dunderland:worker-licences',
    generateBundle: (_, bundle) => void inWorkers.push(...sourcesOf(bundle)),
  });
  return {
    name: 'dunderland:licences',
    apply: 'build',
    config: () => ({ worker: { plugins: () => [watchWorker()] } }),
    async generateBundle(_, bundle) {
      const ids = [...sourcesOf(bundle), ...inWorkers, ...UNBUNDLED, ...(await packageSources())]
        .filter((id) => !id.startsWith('\0'))
        .map((id) => resolve(this.environment.config.root, id));
      const files = [...ids, ...(await sourcesOfScripts(ids))];
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: licenceNotices(files) });
    },
  };
}
