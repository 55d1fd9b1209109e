import type { Plugin } from 'vite';
import { DOM, type Declarations } from '../../typecheck/shared/declarations.ts';
import { ALL_PACKAGES } from '../shared/names.ts';

const ID = 'virtual:package-types';
const DEV_PATH = '/@package-types/';
const PACKAGE_FOLDER = /node_modules\/(?:.*\/node_modules\/)?(?:@[^/]+\/)?[^/]+\//;
const NAMES = [...ALL_PACKAGES, DOM];

async function read(name: string): Promise<Declarations> {
  // TypeScript is slow to load, and the dev server may never need it.
  const { gatherDeclarations } = await import('./types.ts');
  return gatherDeclarations(name);
}

/** A name that starts with `package-` is kept offline once it has been used, and not before. */
function fileName(name: string): string {
  return `package-types-${name.replace('@', '').replace(/\W/g, '-')}.json`;
}

/** A file of each npm package that the declarations come from, such as `@types/lodash`. */
function originsOf({ files }: Declarations): (string | undefined)[] {
  const folders = Object.keys(files).map((path) => PACKAGE_FOLDER.exec(path)?.[0]);
  return [...new Set(folders)].map((folder) => folder && `${folder}package.json`);
}

/** Serves each package's declarations as one file, and lists the addresses in a virtual module. */
export function packageTypesPlugin(): Plugin {
  return {
    name: 'dunderland:package-types',
    resolveId: { filter: { id: new RegExp(`^${ID}$`) }, handler: () => `\0${ID}` },
    load: {
      filter: { id: new RegExp(`^\0${ID}$`) },
      async handler() {
        const urlOf = async (name: string): Promise<string> => {
          if (this.environment.mode === 'dev') return JSON.stringify(DEV_PATH + fileName(name));
          const declarations = await read(name);
          const source = JSON.stringify(declarations);
          // Equal files become one that remembers each origin, and licences are gathered by origin.
          const [reference] = originsOf(declarations).map((originalFileName) =>
            this.emitFile({ type: 'asset', name: fileName(name), source, originalFileName }),
          );
          return `import.meta.ROLLUP_FILE_URL_${reference}`;
        };
        const entries = NAMES.map(async (name) => `${JSON.stringify(name)}: ${await urlOf(name)}`);
        return `export const urls = { ${(await Promise.all(entries)).join(', ')} };`;
      },
    },
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const name = NAMES.find((each) => request.url === DEV_PATH + fileName(each));
        if (name) read(name).then((found) => response.end(JSON.stringify(found)), next);
        else next();
      });
    },
  };
}
