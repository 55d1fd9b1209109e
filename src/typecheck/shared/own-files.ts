import { normalise, resolvePath } from '../../compiler/shared/files/paths.ts';
import { languageOf, splitFiles, textInPlace } from '../../snippet/files.ts';
import type { Snippet } from '../../snippet/snippet.ts';

/** One of the snippet's files, as the checker sees it. */
export interface OwnFile {
  /** What imports call it. A file has none if its comment gives none, or one that is taken. */
  name: string | undefined;
  /** What TypeScript calls it. No two are alike, and the ending gives the file's language. */
  path: string;
  start: number;
  /** Each place in it is that place in the whole text. */
  text: string;
}

/** The compiler reads no JSX, so `.tsx` is not among them. */
const KNOWN_ENDING = /\.(?:[cm]?[jt]s|json)$/;

export function ownFiles({ text, options: { javascript } }: Snippet): OwnFile[] {
  const parts = splitFiles(text);
  const written = parts.map(({ name }) => normalise(name ?? ''));
  const unnamed = `${parts.length > 1 ? 'index' : 'main'}.${languageOf(undefined, javascript)}`;
  return parts.map((part, at) => {
    const wanted = part.name === undefined ? unnamed : written[at]!;
    const isFree = wanted !== '' && [at, -1].includes(written.indexOf(wanted));
    const isPlain = isFree && KNOWN_ENDING.test(wanted) && !wanted.startsWith('..');
    return {
      name: isFree ? wanted : undefined,
      path: isPlain ? `/${wanted}` : `/(file ${at + 1}).${languageOf(wanted, javascript)}`,
      start: part.start,
      text: textInPlace(text, part),
    };
  });
}

export function fileAt(files: OwnFile[], offset: number): OwnFile {
  return files.findLast(({ start }) => start <= offset) ?? files[0]!;
}

export function namesOf(files: OwnFile[]): Set<string> {
  return new Set(files.flatMap(({ name }) => name ?? []));
}

/** The file that the compiler would import, or the `.d.ts` that describes it. */
export function importedFile(
  files: OwnFile[],
  specifier: string,
  importerPath: string,
): OwnFile | undefined {
  const importer = files.find(({ path }) => path === importerPath);
  const found = resolvePath(specifier, importer?.name ?? '', namesOf(files));
  if (found === undefined) return undefined;
  const named = (wanted: string): OwnFile | undefined => files.find(({ name }) => name === wanted);
  return named(found.replace(/\.([cm]?)js$/, '.d.$1ts')) ?? named(found);
}
