import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { LessonFolder } from '../build/folders.ts';

const LESSONS_DIR = fileURLToPath(new URL('../../../../lessons', import.meta.url));
const GLOBALS = fileURLToPath(
  new URL('../../../typecheck/shared/sandbox-globals.d.ts', import.meta.url),
);

let previous: ts.Program | undefined;

/** The type errors in a lesson's `checks.ts`, as an author's editor shows them. */
export function checksTypeErrors(folder: LessonFolder): string[] {
  const path = join(folder.path, 'checks.ts');
  const config = JSON.parse(readFileSync(join(LESSONS_DIR, 'tsconfig.json'), 'utf8')) as {
    compilerOptions: unknown;
  };
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, LESSONS_DIR);
  options.pathsBasePath = LESSONS_DIR;
  const program = ts.createProgram([path, GLOBALS], options, createHost(options));
  previous = program;
  const file = program.getSourceFile(path);
  if (!file) return ['The file cannot be read.'];
  return program.getSemanticDiagnostics(file).map(({ start = 0, messageText }) => {
    const { line } = file.getLineAndCharacterOfPosition(start);
    return `Line ${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}

/** Parsing the standard library is most of the cost, so it is done once. */
function createHost(options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  return {
    ...host,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    getSourceFile: (name, ...rest) =>
      (name.endsWith('.d.ts') ? previous?.getSourceFile(name) : undefined) ??
      host.getSourceFile(name, ...rest),
  };
}
