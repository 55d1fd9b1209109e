import { readFile } from 'node:fs/promises';
import { build, type BuildFailure, type Plugin } from 'esbuild';
import { decodeText } from '../../text/decode.ts';
import { claimExcerpts, markPlaces } from './excerpts/places.ts';
import { toSpecs } from './specs.ts';
import type { BuiltChecks } from '../shared/types.ts';

const API_MODULE = 'dunderland/checks';

/** Builds and validates a lesson's `checks.ts`. Every error names the file. */
export async function buildChecks(checksPath: string): Promise<BuiltChecks> {
  try {
    const decoded = decodeText(await readFile(checksPath));
    if (!decoded.ok) throw new Error(decoded.message);
    // The file is judged as it was written, so that errors speak of the author's own text.
    const specs = await toSpecs((0, eval)(await bundle(decoded.text)));
    const { text, excerpts } = markPlaces(decoded.text);
    return { specs, code: await bundle(text), excerpts: { ...excerpts, ...claimExcerpts(specs) } };
  } catch (cause) {
    throw new Error(`${checksPath}${explain(cause)}`, { cause });
  }
}

/** Makes one expression, whose value is the file's default export. */
async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'ts' },
    bundle: true,
    write: false,
    format: 'iife',
    globalName: '$checks',
    target: 'es2022',
    charset: 'utf8',
    // Checks hand their own classes and functions to the learner's code, which may read names.
    keepNames: true,
    minifyWhitespace: true,
    logLevel: 'silent',
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
    plugins: [onlyTheApi],
  });
  return `(()=>{"use strict";${outputFiles[0]?.text}return $checks?.default})()`;
}

/** Refusing other imports keeps the solution out of what the sandbox receives. */
const onlyTheApi: Plugin = {
  name: 'only-the-checks-api',
  setup(plugin) {
    plugin.onResolve({ filter: /^/ }, ({ path }) => {
      if (path === API_MODULE) return { path, namespace: 'api' };
      const text = `cannot import "${path}". Use \`import type\`, or move the code into this file.`;
      return { errors: [{ text }] };
    });
    plugin.onLoad({ filter: /^/, namespace: 'api' }, () => ({
      contents: 'export const defineChecks = (checks) => checks;',
    }));
  },
};

function explain(cause: unknown): string {
  if (!(cause instanceof Error)) return `: ${String(cause)}`;
  const [first] = (cause as Partial<BuildFailure>).errors ?? [];
  if (!first) return `: ${cause.message}`;
  return `${first.location ? `:${first.location.line}` : ''}: ${first.text}`;
}
