import lzString from 'lz-string';
import type { SnippetOptions } from '../snippet/snippet.ts';

export function tsPlaygroundUrl(snippet: { text: string; options: SnippetOptions }): string {
  // The Playground's defaults differ from ours and between its versions, so each is spelt out.
  const query = new URLSearchParams({
    // ES2022, as here: ESNext would leave decorators in, and browsers reject them.
    target: '9',
    strict: 'true',
    noImplicitReturns: 'false',
    allowUnreachableCode: 'true',
    allowUnusedLabels: 'true',
    emitDecoratorMetadata: 'false',
    experimentalDecorators: String(snippet.options.experimentalDecorators),
    useDefineForClassFields: String(snippet.options.useDefineForClassFields),
  });
  const code = lzString.compressToEncodedURIComponent(snippet.text);
  return `https://www.typescriptlang.org/play/?${query}#code/${code}`;
}
