import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { HighlighterCore, ThemedToken, ThemeRegistration } from 'shiki/core';
import { BUILD_DIR, cached, digest, versionOf } from './cache.ts';
import { styledText } from './html.ts';

export type Language = 'typescript' | 'python';

const PLAIN = 'var(--code-foreground)';

/** TextMate scopes, coloured as Monaco's simpler tokenizer colours the same code. */
const SCOPES: Record<string, string> = {
  'var(--code-keyword)': `keyword storage constant.language variable.language.this
    variable.language.super support.type.primitive support.type.builtin keyword.operator.new
    keyword.operator.expression keyword.operator.logical.python`,
  'var(--code-string)': `string storage.type.string punctuation.definition.template-expression`,
  'var(--code-number)': `constant.numeric storage.type.numeric storage.type.number`,
  'var(--code-comment)': 'comment',
  [PLAIN]: 'keyword.operator storage.type.function.arrow meta.template.expression',
};

const THEME = {
  name: 'tokens',
  fg: PLAIN,
  bg: 'transparent',
  settings: [
    ...Object.entries(SCOPES).map(([foreground, scopes]) => ({
      scope: scopes.split(/\s+/),
      settings: { foreground },
    })),
    // Monaco gives a whole doc comment or regular expression one colour.
    within('comment', 'var(--code-comment)'),
    within('string.regexp', 'var(--code-string)'),
    { scope: ['meta.fstring.python string'], settings: { foreground: 'var(--code-string)' } },
  ],
} satisfies ThemeRegistration;

function within(parent: string, foreground: string): NonNullable<ThemeRegistration['settings']>[0] {
  const inner = ['keyword', 'keyword.operator', 'storage', 'string', 'constant.numeric'];
  return { scope: inner.map((scope) => `${parent} ${scope}`), settings: { foreground } };
}

let version: string | undefined;
let highlighter: Promise<HighlighterCore> | undefined;

/** The inside of a `<code>`: a `span.line` for each line. A final line end starts no line. */
export function highlight(text: string, language: Language): Promise<string> {
  version ??= digest([
    versionOf('shiki'),
    ...['highlight.ts', 'html.ts'].map((file) => readFileSync(join(BUILD_DIR, file), 'utf8')),
  ]);
  return cached([version, language, text], async () => {
    const shiki = await (highlighter ??= createHighlighter());
    return shiki
      .codeToTokensBase(text.replace(/\n$/, ''), {
        lang: language,
        theme: THEME.name,
        // With a limit, a busy machine would leave lines half coloured.
        tokenizeTimeLimit: 0,
      })
      .map((tokens) => `<span class="line">${tokens.map(drawToken).join('')}</span>`)
      .join('\n');
  });
}

async function createHighlighter(): Promise<HighlighterCore> {
  const { createHighlighterCore } = await import('shiki/core');
  const { createOnigurumaEngine } = await import('shiki/engine/oniguruma');
  return createHighlighterCore({
    themes: [THEME],
    langs: [import('shiki/langs/typescript.mjs'), import('shiki/langs/python.mjs')],
    engine: createOnigurumaEngine(import('shiki/wasm')),
  });
}

function drawToken({ content, color = PLAIN }: ThemedToken): string {
  if (color !== PLAIN) return styledText(content, `color:${color}`);
  // Splitting on a group leaves the capitalised names at the odd indexes.
  return content
    .split(/(?<![\p{ID_Continue}$])([A-Z][\p{ID_Continue}$]*)/u)
    .map((part, index) => styledText(part, index % 2 === 1 ? 'color:var(--code-type)' : ''))
    .join('');
}
