import ts from 'typescript';
import { DEFAULT_OPTIONS, type Snippet } from '../../snippet/snippet.ts';
import { SOURCE_NAME } from '../../snippet/position.ts';
import { GLOBALS_FILE, type Libs } from './libs.ts';

export const MAIN = `/${SOURCE_NAME}`;
export const PROBE = '/probe.ts';

const COMPILER_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  noUncheckedSideEffectImports: true,
  allowImportingTsExtensions: true,
  noEmit: true,
  types: [],
};

/** Makes the language service describe this snippet, and this probe if there is one. */
export type OpenSnippet = (snippet: Snippet, probe?: string) => ts.LanguageService;

export function createProject(libs: Libs): OpenSnippet {
  const files = new Map(Object.entries(libs).map(([name, text]) => [`/${name}`, text]));
  const versions = new Map<string, number>();
  let options = DEFAULT_OPTIONS;

  const write = (name: string, text: string | undefined): void => {
    if (files.get(name) === text) return;
    if (text === undefined) files.delete(name);
    else files.set(name, text);
    versions.set(name, (versions.get(name) ?? 0) + 1);
  };

  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ ...COMPILER_OPTIONS, ...options }),
    getScriptFileNames: () => [`/${GLOBALS_FILE}`, MAIN, PROBE].filter((name) => files.has(name)),
    getScriptVersion: (name) => String(versions.get(name) ?? 0),
    getScriptSnapshot: (name) => {
      const text = files.get(name);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => '/lib.esnext.d.ts',
    useCaseSensitiveFileNames: () => true,
    fileExists: (name) => files.has(name),
    readFile: (name) => files.get(name),
  });

  return (snippet, probe) => {
    options = snippet.options;
    write(MAIN, snippet.text);
    write(PROBE, probe);
    return service;
  };
}
