import lzString from 'lz-string';
import { followsStrict, isOn } from '../snippet/option-values.ts';
import { CHECKER_FLAGS, type Snippet } from '../snippet/snippet.ts';
import { withSymbols } from './playground-additions.ts';
import { playgroundDefaults } from './playground-options.ts';

/** A text that awaits at its top level must go through `wrapTopLevelAwait` first. */
export function tsPlaygroundUrl({ text, options }: Snippet): string {
  const { javascript = false, script, dom } = options;
  // The Playground's defaults differ from ours and between its versions, so each is spelt out.
  const query = new URLSearchParams({
    // ES2022, as here: ESNext would leave decorators in, and browsers reject them.
    target: '9',
    // CommonJS: the Playground runs code with `eval`, which refuses `export`.
    module: '1',
    // In a module, a `name` or a `Node` does not clash with the DOM's.
    moduleDetection: script ? '2' : '3',
    // With JSX, `<T>(x: T) => x` does not parse.
    jsx: '0',
    strict: 'true',
    allowUnreachableCode: 'true',
    allowUnusedLabels: 'true',
    emitDecoratorMetadata: 'false',
    experimentalDecorators: String(options.experimentalDecorators),
    useDefineForClassFields: String(options.useDefineForClassFields),
  });
  const there = playgroundDefaults(javascript);
  for (const flag of CHECKER_FLAGS) {
    // It sets most of the strict flags by name, so `strict=false` alone would leave them on.
    const pinned = followsStrict(flag) && !isOn(options, 'strict');
    const on = isOn(options, flag);
    if (pinned || on !== isOn(there, flag)) query.set(flag, String(on));
  }
  if (javascript) query.set('filetype', 'js');
  // The Playground always has the DOM's types. This is for the way back.
  if (!dom) query.set('dom', 'false');
  const code = lzString.compressToEncodedURIComponent(withSymbols(text, javascript));
  return `https://www.typescriptlang.org/play/?${query}#code/${code}`;
}
