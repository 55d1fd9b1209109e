import ts from 'typescript';
import { packageOf } from '../../packages/shared/names.ts';
import { DEFAULT_OPTIONS, type Snippet } from '../../snippet/snippet.ts';
import { compilerOptions } from './compiler-options.ts';
import { DOM, type Declarations, type FindDeclarations } from './declarations.ts';
import { besideDom, besideScripts } from './globals.ts';
import { GLOBALS_FILE, libPath, type Libs } from './libs.ts';
import { missingDeclarations } from './missing-declarations.ts';
import { importedFile, ownFiles, type OwnFile } from './own-files.ts';

export const PROBE = '/(probe).ts';
const GLOBALS = libPath(GLOBALS_FILE);

const DOM_REFERENCE = /^\s*\/\/\/\s*<reference\s+lib=["']dom/im;

/** The language service, describing one snippet. */
export interface Project {
  service: ts.LanguageService;
  files: OwnFile[];
  /** Each specifier of the packages that have been loaded. */
  specifiers(): string[];
}

/** Throws `missingDeclarations` if the snippet needs some that cannot be found yet. */
export type OpenSnippet = (snippet: Snippet, probe?: string) => Project;

export function createProject(libs: Libs, find: FindDeclarations): OpenSnippet {
  const texts = new Map(Object.entries(libs).map(([name, text]) => [libPath(name), text]));
  const versions = new Map<string, number>();
  const loaded = new Map<string, Declarations>();
  const links = new Map<string, Record<string, string>>();
  const missing = new Set<string>();
  const globals = { plain: libs[GLOBALS_FILE]!, besideDom: '' };
  let options = compilerOptions(DEFAULT_OPTIONS);
  let files: OwnFile[] = [];

  const write = (path: string, text: string | undefined): void => {
    if (texts.get(path) === text) return;
    if (text === undefined) texts.delete(path);
    else texts.set(path, text);
    versions.set(path, (versions.get(path) ?? 0) + 1);
  };

  const load = (name: string): Declarations | undefined => {
    if (loaded.has(name)) return loaded.get(name);
    const found = find(name);
    if (!found) return void missing.add(name);
    loaded.set(name, found);
    for (const [path, text] of Object.entries(found.files)) write(path, text);
    for (const [path, targets] of Object.entries(found.links)) links.set(path, targets);
    return found;
  };

  /** A snippet reaches a package only by the specifiers that also run. */
  const resolve = (specifier: string, importer: string): string | undefined => {
    if (links.has(importer)) return ownValue(links.get(importer), specifier);
    if (importer === PROBE && specifier === './main') return files.at(-1)?.path;
    const name = packageOf(specifier);
    if (name) return ownValue(load(name)?.modules, specifier);
    return importedFile(files, specifier, importer)?.path;
  };

  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () =>
      [GLOBALS, ...files.map(({ path }) => path), PROBE].filter((path) => texts.has(path)),
    getScriptVersion: (path) => String(versions.get(path) ?? 0),
    getScriptSnapshot: (path) => {
      const text = texts.get(path);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => libPath('lib.esnext.d.ts'),
    useCaseSensitiveFileNames: () => true,
    fileExists: (path) => texts.has(path),
    readFile: (path) => texts.get(path),
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => ({ resolvedModule: moduleAt(resolve(text, importer)) })),
  });

  const globalsFor = ({ options: { dom, script } }: Snippet): string => {
    const domText = dom && load(DOM)?.files[libPath('lib.dom.d.ts')];
    const text = domText
      ? (globals.besideDom ||= besideDom(globals.plain, domText))
      : globals.plain;
    return script ? besideScripts(text, files) : text;
  };

  return ({ text, options: chosen }, probe) => {
    const snippet = { text, options: { ...chosen, dom: chosen.dom || DOM_REFERENCE.test(text) } };
    const earlier = files;
    files = ownFiles(snippet);
    options = compilerOptions(snippet.options);
    for (const { path } of earlier) {
      if (!files.some((file) => file.path === path)) write(path, undefined);
    }
    for (const file of files) write(file.path, file.text);
    write(PROBE, probe);
    missing.clear();
    write(GLOBALS, globalsFor(snippet));
    // Only TypeScript's own parse tells an import from a string that looks like one.
    service.getProgram();
    if (missing.size > 0) {
      // Written afresh next time, the files have their imports resolved again.
      for (const { path } of files) write(path, undefined);
      throw missingDeclarations([...missing]);
    }
    const specifiers = (): string[] =>
      [...loaded.values()].flatMap(({ modules }) => Object.keys(modules));
    return { service, files, specifiers };
  };
}

function ownValue(record: Record<string, string> | undefined, key: string): string | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

function moduleAt(path: string | undefined): ts.ResolvedModuleFull | undefined {
  const extension = path && /(?:\.d)?\.[cm]?ts$|\.\w+$/.exec(path)?.[0];
  return extension ? { resolvedFileName: path, extension } : undefined;
}
