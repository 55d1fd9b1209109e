import { resolve } from 'node:path';
import { build } from 'esbuild';
import { RUNTIME_NAME } from '../../snippet/position.ts';

/** Bundles a module into one classic script. `inputs` are the files that went into it. */
export async function bundleScript(
  entry: string,
  platform: 'browser' | 'node' = 'browser',
): Promise<{ script: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'iife',
    platform,
    target: 'es2022',
    banner: { js: '"use strict";' },
    footer: { js: `//# sourceURL=${RUNTIME_NAME}` },
    metafile: true,
    write: false,
  });
  const inputs = Object.keys(metafile.inputs).map((input) => resolve(input));
  return { script: outputFiles[0]!.text, inputs };
}
