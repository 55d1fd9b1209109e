import type { Plugin } from 'vite';
import { ALL_PACKAGES } from '../shared/names.ts';
import { builtPackage } from './built.ts';

const ID = 'virtual:package-files';
const DEV_PATH = '/@packages/';

/** The name starts with `package-`, which is how the offline cache knows to wait for its use. */
function fileNameOf(listed: string): string {
  return `package-${listed.replace('@', '').replace(/\W/g, '-')}.json`;
}

async function contentOf(listed: string): Promise<Buffer> {
  const { entries, modules } = await builtPackage(listed);
  return Buffer.from(JSON.stringify({ entries, modules }));
}

/** Serves each package as one file, and lists their addresses and sizes in a virtual module. */
export function packagesPlugin(): Plugin {
  return {
    name: 'dunderland:packages',
    resolveId: { filter: { id: new RegExp(`^${ID}$`) }, handler: () => `\0${ID}` },
    load: {
      filter: { id: new RegExp(`^\0${ID}$`) },
      async handler() {
        const entries = ALL_PACKAGES.map(async (listed) => {
          const source = await contentOf(listed);
          const name = fileNameOf(listed);
          const url =
            this.environment.mode === 'dev'
              ? JSON.stringify(DEV_PATH + name)
              : `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name, source })}`;
          return `${JSON.stringify(listed)}: { url: ${url}, size: ${source.length} }`;
        });
        return `export const files = { ${(await Promise.all(entries)).join(', ')} };`;
      },
    },
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const listed = ALL_PACKAGES.find((each) => request.url === DEV_PATH + fileNameOf(each));
        if (listed) contentOf(listed).then((content) => response.end(content), next);
        else next();
      });
    },
  };
}
