import type { Options, Parser, ParserOptions, Plugin } from 'prettier';
import * as estree from 'prettier/plugins/estree';
import * as typescript from 'prettier/plugins/typescript';
import { format, formatWithCursor } from 'prettier/standalone';
import { languageOf, splitFiles, type SnippetFile } from '../../snippet/files.ts';
import { PARSER_NOT_LOADED } from '../shared/formatter.ts';
import { formatKeepingCarets, type Printer } from './carets.ts';

/** Formats each `// @filename:` file by itself, in the language that its name gives. */
export async function prettify(source: string, javascript = false): Promise<string> {
  const text = source.replaceAll('\r\n', '\n');
  let formatted = '';
  for (const file of splitFiles(text)) formatted += await prettifyFile(text, file, javascript);
  return formatted;
}

async function prettifyFile(text: string, file: SnippetFile, javascript: boolean): Promise<string> {
  const whole = text.slice(file.start, file.end);
  const heading = file.name === undefined ? '' : (/^.*\n?/.exec(whole)?.[0] ?? '');
  const body = whole.slice(heading.length);
  const gap = file.end < text.length && /\n\s*\n$/.test(whole) ? '\n' : '';
  if (!body.trim()) return heading + gap;
  const printer = await printerFor(file.name, javascript);
  try {
    return heading + (await formatKeepingCarets(body, printer)) + gap;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const linesAbove = text.slice(0, file.start + heading.length).split('\n').length - 1;
    const [summary = ''] = error.message.split('\n');
    const reason = summary.replace(
      /\((\d+):(\d+)\)$/,
      (_, line: string, column: string) => `(line ${Number(line) + linesAbove}, column ${column})`,
    );
    throw new Error(`Cannot format code that does not parse: ${reason}`, { cause: error });
  }
}

async function printerFor(name: string | undefined, javascript: boolean): Promise<Printer> {
  const language = languageOf(name, javascript);
  const extension = /\.[jt]sx$/.test(name ?? '') ? `${language}x` : language;
  if (language === 'ts') return createPrinter(typescript, 'typescript', extension);
  // TypeScript's parser would drop the brackets of a JSDoc cast, and with them the cast.
  const babel = await import('prettier/plugins/babel').catch((cause: unknown) => {
    throw new Error(PARSER_NOT_LOADED, { cause });
  });
  return createPrinter(babel, language === 'json' ? 'json' : 'babel', extension);
}

function createPrinter<Name extends string>(
  plugin: Plugin & { parsers: Record<Name, Parser> },
  name: Name,
  extension: string,
): Printer {
  const parser: Parser = plugin.parsers[name];
  const options: Options = {
    parser: name,
    // Without a name, Prettier allows for JSX and writes `<T,>`.
    filepath: `main.${extension}`,
    plugins: [plugin, estree],
    singleQuote: true,
    printWidth: 76,
  };
  return {
    format: (text) => format(text, options),
    follow: async (text, cursorOffset) =>
      (await formatWithCursor(text, { ...options, cursorOffset })).cursorOffset,
    async commentStarts(text) {
      const tree = (await parser.parse(text, options as ParserOptions)) as { comments?: unknown[] };
      return new Set(tree.comments?.map((comment) => parser.locStart(comment)));
    },
  };
}
