import type { Plugin } from 'vite';
import { bundleScript } from './bundle-script.ts';

const SUFFIX = '?script';

/** The sandbox cannot fetch, so its code must reach it as text: `import text from './x.ts?script'`. */
export function scriptPlugin(): Plugin {
  return {
    name: 'dunderland:script',
    enforce: 'pre',
    load: {
      filter: { id: /\?script$/ },
      async handler(id) {
        const { script, inputs } = await bundleScript(id.slice(0, -SUFFIX.length));
        for (const input of inputs) this.addWatchFile(input);
        return { code: `export default ${JSON.stringify(script)};`, moduleType: 'js' };
      },
    },
  };
}
