import lzString from 'lz-string';
import type { Snippet } from '../snippet/snippet.ts';
import { withSymbols } from './playground-additions.ts';

/** A text that awaits at its top level must go through `wrapTopLevelAwait` first. */
export function tsPlaygroundUrl(snippet: Snippet): string {
  // The Playground's defaults differ from ours and between its versions, so each is spelt out.
  const query = new URLSearchParams({
    // ES2022, as here: ESNext would leave decorators in, and browsers reject them.
    target: '9',
    // CommonJS: the Playground runs code with `eval`, which refuses `export`.
    module: '1',
    // Always a module, so that a `name` or a `Node` does not clash with the DOM's.
    moduleDetection: '3',
    // With JSX, `<T>(x: T) => x` does not parse.
    jsx: '0',
    strict: 'true',
    noImplicitReturns: 'false',
    allowUnreachableCode: 'true',
    allowUnusedLabels: 'true',
    emitDecoratorMetadata: 'false',
    experimentalDecorators: String(snippet.options.experimentalDecorators),
    useDefineForClassFields: String(snippet.options.useDefineForClassFields),
  });
  const code = lzString.compressToEncodedURIComponent(withSymbols(snippet.text));
  return `https://www.typescriptlang.org/play/?${query}#code/${code}`;
}
