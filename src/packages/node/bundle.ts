/** Builds a package into a few ES modules, which all its sub-paths share. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { build, type Metafile, type Plugin } from 'esbuild';
import type { ModuleGraph } from '../shared/modules.ts';
import { entriesOf, NODE_MODULE_SOURCES, ROOT } from './entries.ts';

export interface BuiltPackage extends ModuleGraph {
  /** The files that went into it, from the project's root. */
  sources: string[];
}

/** A module before it has an id. It imports the others as `./name`. */
interface Draft {
  code: string;
  imports: string[];
}

const quote = JSON.stringify;
const FULL_COLOR = '{ level: 3, hasBasic: true, has256: true, has16m: true }';

/** `written` holds the text of modules that are no file, by name. */
function substitutes(written: Record<string, string>): Plugin {
  const modules: Record<string, string> = {
    ...written,
    // chalk asks the terminal or the browser, and the output shows colour whatever they say.
    '#supports-color': `export default { stdout: ${FULL_COLOR}, stderr: ${FULL_COLOR} };`,
  };
  return {
    name: 'substitutes',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^(?:written-|#supports-color$)/ }, ({ path }) => ({
        path,
        namespace: 'written',
      }));
      onLoad({ filter: /^/, namespace: 'written' }, ({ path }) => ({
        contents: modules[path],
        resolveDir: ROOT,
      }));
      // This is how the port of `assert` asks for `inspect`.
      onResolve({ filter: /^util\/$/ }, () => ({ path: join(NODE_MODULE_SOURCES, 'inspect.ts') }));
    },
  };
}

async function bundle(
  written: Record<string, string>,
  files: string[] = [],
): Promise<{ drafts: Map<string, Draft>; metafile: Metafile }> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [
      ...Object.keys(written).map((name) => ({ in: name, out: name })),
      ...files.map((file, at) => ({ in: file, out: `file-${at}` })),
    ],
    outdir: 'unwritten',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    legalComments: 'none',
    // Development builds have their errors in words, as they do in Node.
    define: {
      'process.env.NODE_ENV': '"development"',
      'import.meta.env': '{}',
      global: 'globalThis',
    },
    plugins: [substitutes(written)],
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  const drafts = new Map(
    outputFiles.map(({ path, text }) => {
      const imports = metafile.outputs[`unwritten/${basename(path)}`]?.imports ?? [];
      const names = imports.filter(({ external }) => !external).map((each) => basename(each.path));
      return [basename(path), { code: restoreClassNames(text), imports: [...new Set(names)] }];
    }),
  );
  return { drafts, metafile };
}

/**
 * esbuild writes a class that mentions itself as `class _A`, and its instances would print so.
 * `keepNames` would mend that, but at the cost of a call for every function that is made.
 */
function restoreClassNames(code: string): string {
  return code.replace(
    /^var (\w+?)\d* = class _\1\d* (?:extends [\w$.]+ )?\{$/gm,
    '$& static { Object.defineProperty(this, "name", { value: "$1" }); }',
  );
}

function filesReachedFrom(input: string, { inputs }: Metafile): Set<string> {
  const reached = new Set([input]);
  for (const file of reached) for (const { path } of inputs[file]?.imports ?? []) reached.add(path);
  return new Set([...reached].map((file) => resolve(ROOT, file)));
}

/** Node finds the names that CommonJS exports by reading its text, and so does this. */
function commonJsExports(file: string): string[] {
  const names = readFileSync(file, 'utf8').match(/(?<=\bexports\.)[\w$]+(?= *=[^=])/g) ?? [];
  return [...new Set(['default', ...names])];
}

function idMaker(listed: string, drafts: Map<string, Draft>): (name: string) => string {
  const digest = createHash('sha256')
    .update(quote([...drafts]))
    .digest('hex')
    .slice(0, 8);
  return (name) => `package:${listed}/${digest}/${name}`;
}

/**
 * Each module costs a run some time, and lodash has hundreds of sub-paths. So the files that the
 * main one imports anyway stay in one module, and their sub-paths only pick from its exports.
 */
export async function bundlePackage(listed: string): Promise<BuiltPackage> {
  const entries = await entriesOf(listed);
  const files = [...new Set(entries.values())].filter((file) => file !== undefined);
  const { metafile: survey } = await bundle({}, files);
  const outputOf = (at: number): Metafile['outputs'][string] | undefined =>
    survey.outputs[`unwritten/file-${at}.js`];
  const inMain = filesReachedFrom(outputOf(0)?.entryPoint ?? '', survey);

  const written: Record<string, string> = {};
  const pickers = new Map<string, Draft>([['types.js', { code: 'export {};', imports: [] }]]);
  files.forEach((file, at) => {
    const { entryPoint = '', exports = [] } = outputOf(at) ?? {};
    const names = survey.inputs[entryPoint]?.format === 'cjs' ? commonJsExports(file) : exports;
    const home = `written-${inMain.has(file) ? 'main' : at}`;
    const pairs = (from: (name: string) => string, to: typeof from): string =>
      names.map((name) => `${from(name)} as ${to(name)}`).join(', ');
    const plain = (name: string): string => name;
    const unique = (name: string): string => `${name}$${at}`;
    written[home] =
      `${written[home] ?? ''}export { ${pairs(plain, unique)} } from ${quote(file)};\n`;
    const code = `export { ${pairs(unique, plain)} } from "./${home}.js";`;
    pickers.set(`entry-${at}.js`, { code, imports: [`${home}.js`] });
  });

  const { drafts, metafile } = await bundle(written);
  const all = new Map([...drafts, ...pickers]);
  const idOf = idMaker(listed, all);
  return {
    entries: Object.fromEntries(
      [...entries].map(([specifier, file]) => [
        specifier,
        idOf(file ? `entry-${files.indexOf(file)}.js` : 'types.js'),
      ]),
    ),
    modules: [...all].map(([name, { code, imports }]) => ({
      id: idOf(name),
      package: listed,
      code: imports.reduce((text, each) => text.replaceAll(`"./${each}"`, quote(idOf(each))), code),
      imports: imports.map(idOf),
    })),
    sources: Object.keys(metafile.inputs).filter((input) => !/^written:|^\(disabled\)/.test(input)),
  };
}
