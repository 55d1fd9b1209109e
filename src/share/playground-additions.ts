/**
 * What a link to the Playground adds to a text so that it runs there. Links in the wild hold these
 * exact words, and they are taken out again only if they match.
 */
const SYMBOLS = `/// <reference lib="esnext" />
// Added by Dunderland: not every browser has these symbols.
for (const name of ["metadata", "dispose", "asyncDispose"]) (Symbol as any)[name] ??= Symbol("Symbol." + name);

`;
const JS_SYMBOLS = SYMBOLS.replace('(Symbol as any)', 'Object(Symbol)');
const ASYNC_START =
  '// Added by Dunderland: the Playground cannot await outside a function.\n(async () => {\n';
const ASYNC_END = '\n})().catch(console.error);\n';
const SWITCHED_OFF = /\/\*off: (export[^]*?)\*\/(?: const _default =)?/g;

export function withSymbols(text: string, javascript = false): string {
  if (!/\b(?:metadata|dispose|asyncDispose)\b/.test(text)) return text;
  return (javascript ? JS_SYMBOLS : SYMBOLS) + text;
}

export function inAsyncFunction(text: string): string {
  return ASYNC_START + text + ASYNC_END;
}

/** Comments out an export's words. `unnamed` is for a value that needs somewhere else to go. */
export function switchOff(words: string, unnamed: boolean): string {
  return `/*off: ${words.replaceAll('*/', '*\\/')}*/${unnamed ? ' const _default =' : ''}`;
}

export function withoutAdditions(sent: string): string {
  const text = sent.slice([SYMBOLS, JS_SYMBOLS].find((added) => sent.startsWith(added))?.length);
  if (!text.startsWith(ASYNC_START) || !text.endsWith(ASYNC_END)) return text;
  return text
    .slice(ASYNC_START.length, -ASYNC_END.length)
    .replace(SWITCHED_OFF, (_, words: string) => words.replaceAll('*\\/', '*/'));
}
