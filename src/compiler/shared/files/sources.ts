/** The files of a text, by path. */
import { languageOf, splitFiles, textInPlace, type FileLanguage } from '../../../snippet/files.ts';
import { positionAt } from '../../../snippet/position.ts';
import type { CompileError } from '../result.ts';
import { isDeclarations, normalise } from './paths.ts';

export interface Source {
  path: string;
  language: FileLanguage;
  /** Every place in it is its place in the whole text. */
  text: string;
}

const COMMENTS = /\/\/.*|\/\*[^]*?\*\//g;

export function listOf(paths: Iterable<string>): string {
  return `The files are: ${[...paths].join(', ')}.`;
}

export function readSources(
  text: string,
  javascript: boolean | undefined,
): { sources: Map<string, Source>; errors: CompileError[] } {
  const files = splitFiles(text);
  const named = files.flatMap(({ name }) => normalise(name ?? '') || []);
  const sources = new Map<string, Source>();
  const errors: CompileError[] = [];
  for (const file of files) {
    // As in twoslash, code above the first comment is the index file.
    const path = normalise(file.name ?? (javascript ? 'index.js' : 'index.ts'));
    if (file.name === undefined) {
      if (named.includes(path) || !text.slice(0, file.end).replace(COMMENTS, '').trim()) continue;
    } else if (!path || sources.has(path)) {
      const problem = path
        ? `Two files are named "${path}". Rename one of them.`
        : 'This file has no name. Write one after the colon, as in "// @filename: shapes.ts".';
      const message = named.length > 0 ? `${problem} ${listOf(named)}` : problem;
      errors.push({ message, position: positionAt(text, file.start) });
      continue;
    }
    const language = languageOf(path, javascript);
    // Trimmed, so that the end of the file is not the next file's first line.
    let own = textInPlace(text, file).trimEnd();
    if (language === 'json') own = own.replace(/\/\/.*/, '');
    sources.set(path, { path, language, text: own });
  }
  return { sources, errors };
}

/** Declarations have nothing to run, and esbuild would refuse a `const` with no value. */
export function runnableText({ path, text }: Source): string {
  return isDeclarations(path) ? '' : text;
}
