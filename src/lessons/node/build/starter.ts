import { transform } from 'esbuild';
import { compile, type Compiled, type CompileError } from '../../../compiler/shared/compile.ts';
import { DEFAULT_OPTIONS } from '../../../snippet/snippet.ts';
import type { Starter } from '../../shared/lesson.ts';
import { highlight } from './highlight.ts';

export function listCompileErrors(errors: CompileError[]): string {
  return errors
    .map(({ message, position }) => (position ? `Line ${position.line}: ${message}` : message))
    .join('\n');
}

export class CompileFailure extends Error {
  readonly errors: CompileError[];

  constructor(errors: CompileError[]) {
    super(listCompileErrors(errors));
    this.errors = errors;
  }
}

export async function compileOrThrow(text: string): Promise<Compiled> {
  const result = await compile(transform, text, DEFAULT_OPTIONS);
  if (!result.ok) throw new CompileFailure(result.errors);
  return { code: result.code, mappings: result.mappings };
}

/** Code that a page can show and run before the editor and the compiler have loaded. */
export async function buildStarter(text: string): Promise<Starter> {
  const compiled = await compileOrThrow(text);
  return { text, html: await highlight(text, 'typescript'), compiled };
}
