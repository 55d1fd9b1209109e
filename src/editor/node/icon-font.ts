import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';

const FONT_SOURCE = 'url(./codicon.ttf) format("truetype")';
const ICON_NAME = /\bCodicon\.(\w+)|\bcodicon-([a-z-]+)|\$\(([a-z-]+)[~)]/g;
const RELATIVE_IMPORT = /(?:from|import) '(\.[^']+\.js)'/g;

/** Cuts Monaco's icon font down to the icons that its imported modules name, and inlines it. */
export function iconFont(isLeftOut: (file: string) => boolean): Plugin {
  let ownFolder = '';
  return {
    name: 'monaco-icon-font',
    apply: 'build',
    enforce: 'pre',
    configResolved({ root }) {
      ownFolder = join(root, 'src/editor/monaco');
    },
    load: {
      filter: { id: /\/monaco-editor\/.*\/codicon\.css$/ },
      async handler(id) {
        const css = readFileSync(id, 'utf8');
        if (!css.includes(FONT_SOURCE)) this.error(`${id} no longer has ${FONT_SOURCE}.`);
        const entries = await Promise.all(
          monacoImports(ownFolder).map((name) => this.resolve(name, join(ownFolder, 'any.ts'))),
        );
        const files = entries.flatMap((entry) => entry?.id ?? []);
        const glyphs = await glyphsOf(iconNames(files, isLeftOut), resolve(id, '../../../../..'));
        const { default: subsetFont } = await import('subset-font');
        const font = await subsetFont(readFileSync(join(dirname(id), 'codicon.ttf')), glyphs, {
          targetFormat: 'woff2',
          noLayoutClosure: true,
        });
        return css.replace(FONT_SOURCE, `url(data:font/woff2;base64,${font.toString('base64')})`);
      },
    },
  };
}

function monacoImports(folder: string): string[] {
  return readdirSync(folder)
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .flatMap((source) => source.match(/(?<=')monaco-editor\/[^']+\.js(?=')/g) ?? []);
}

/** The stylesheet loads before the bundler has met every module, so this follows imports itself. */
function iconNames(entries: string[], isLeftOut: (file: string) => boolean): Set<string> {
  const files = new Set(entries);
  const names = new Set<string>();
  for (const file of files) {
    if (isLeftOut(file)) continue;
    const source = readFileSync(file, 'utf8');
    for (const [, path = ''] of source.matchAll(RELATIVE_IMPORT)) {
      files.add(resolve(dirname(file), path));
    }
    for (const match of source.matchAll(ICON_NAME)) names.add(match.slice(1).join(''));
  }
  return names;
}

/** `names` holds both keys of `Codicon` and ids. `base` is Monaco's `vs/base` folder. */
async function glyphsOf(names: Set<string>, base: string): Promise<string> {
  const load = <Module>(file: string): Promise<Module> =>
    import(pathToFileURL(join(base, 'common', file)).href);
  const { Codicon } = await load<{ Codicon: Record<string, { id: string }> }>('codicons.js');
  const registry = await load<{ getCodiconFontCharacters(): Record<string, number> }>(
    'codiconsUtil.js',
  );
  const codePoints = registry.getCodiconFontCharacters();
  const used = [...names].flatMap((name) => codePoints[Codicon[name]?.id ?? name] ?? []);
  return String.fromCodePoint(...used);
}
