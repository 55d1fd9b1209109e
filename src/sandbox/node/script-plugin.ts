import { resolve } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'vite';
import { RUNTIME_NAME } from '../../snippet/position.ts';

const SUFFIX = '?script';

/** The sandbox cannot fetch, so its code must reach it as text: `import text from './x.ts?script'`. */
export function scriptPlugin(): Plugin {
  return {
    name: 'dunderland:script',
    enforce: 'pre',
    load: {
      filter: { id: /\?script$/ },
      async handler(id) {
        const { outputFiles, metafile } = await build({
          entryPoints: [id.slice(0, -SUFFIX.length)],
          bundle: true,
          minify: true,
          format: 'iife',
          target: 'es2022',
          banner: { js: '"use strict";' },
          footer: { js: `//# sourceURL=${RUNTIME_NAME}` },
          metafile: true,
          write: false,
        });
        for (const input of Object.keys(metafile.inputs)) this.addWatchFile(resolve(input));
        return {
          code: `export default ${JSON.stringify(outputFiles[0]?.text)};`,
          moduleType: 'js',
        };
      },
    },
  };
}
