import ts from 'typescript';
import { CHECKER_FLAGS, type SnippetOptions } from '../../snippet/snippet.ts';
import { DOM_LIBS } from './libs.ts';

export const FIXED_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  noUncheckedSideEffectImports: true,
  allowImportingTsExtensions: true,
  allowJs: true,
  esModuleInterop: true,
  resolveJsonModule: true,
  libReplacement: false,
  noEmit: true,
  types: [],
};

/** Every flag has a key, set or not: the language service can miss a change of keys. */
export function compilerOptions(options: SnippetOptions): ts.CompilerOptions {
  return {
    ...FIXED_OPTIONS,
    ...Object.fromEntries(CHECKER_FLAGS.map((flag) => [flag, options[flag]])),
    strict: options.strict ?? true,
    // `false` would also hide the errors that stop any JavaScript, such as a `const` declared twice.
    checkJs: options.checkJs || undefined,
    experimentalDecorators: options.experimentalDecorators,
    useDefineForClassFields: options.useDefineForClassFields,
    moduleDetection: options.script ? ts.ModuleDetectionKind.Auto : ts.ModuleDetectionKind.Force,
    lib: ['lib.esnext.d.ts', ...(options.dom ? DOM_LIBS : [])],
  };
}
