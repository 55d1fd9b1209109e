import { HOST_GLOBALS, LANGUAGE_GLOBALS } from '../../sandbox/shared/globals.ts';
import type { FileLanguage } from '../../snippet/files.ts';
import type { SnippetOptions } from '../../snippet/snippet.ts';
import { transformOptions } from './options.ts';
import { accepts, type Transform } from './transpile.ts';

const GLOBALS = [...new Set([...LANGUAGE_GLOBALS, ...HOST_GLOBALS])].filter(
  // Strict code cannot declare it, so neither can the probe.
  (name) => name !== 'eval',
);

/** esbuild refuses the `return` in a module, and the `let` if the text declares one of the names. */
const PROBE = `\n;let ${GLOBALS.join(',')};return`;

/**
 * Whether the text can be a classic script. It has no import, export or top-level `await`, and
 * declares no `Map` or `console` of its own, which would replace the one that the sandbox uses.
 */
export async function isScript(
  transform: Transform,
  text: string,
  options: SnippetOptions,
  language: FileLanguage,
): Promise<boolean> {
  const settings = transformOptions(options, { language, script: true });
  return accepts(transform, text + PROBE, { ...settings, sourcemap: false });
}
