import { join } from 'node:path';
import type { Compiled } from '../../../compiler/shared/compile.ts';
import { faultIn, indent } from './errors.ts';
import { listSources, readText } from './files.ts';
import type { Language } from './highlight.ts';
import { splitRegions, type Regions } from './regions.ts';
import { runPython } from './run/python.ts';
import { RunFailure, type Run } from './run/types.ts';
import { runTypeScript } from './run/typescript.ts';
import { CompileFailure, compileOrThrow } from './starter.ts';

export interface Source extends Regions {
  /** From the lesson's folder, with forward slashes. */
  file: string;
  path: string;
  language: Language;
}

export type Outcome = Run & { /** Python's, for a Python file. */ version?: string };

/** Every file of a lesson that its prose may show. */
export function listShowable(lessonPath: string): string[] {
  const inFolder = (name: string): string[] =>
    listSources(join(lessonPath, name)).map((file) => `${name}/${file}`);
  const top = listSources(lessonPath).filter((file) => file !== 'checks.ts');
  return [...top, ...inFolder('examples'), ...inFolder('mistakes')];
}

export function readSource(lessonPath: string, file: string, purpose = 'its code'): Source {
  const path = join(lessonPath, file);
  const language = file.endsWith('.py') ? 'python' : 'typescript';
  const text = readText(path, purpose);
  if (text.trim() === '') throw faultIn(path, `This file is empty. Fill it with ${purpose}.`);
  return { file, path, language, ...splitRegions(path, text) };
}

export async function compileSource({ path, text, lineNumbers }: Source): Promise<Compiled> {
  try {
    return await compileOrThrow(text);
  } catch (failure) {
    const first = failure instanceof CompileFailure ? failure.errors[0] : undefined;
    if (!first) throw failure;
    throw faultIn(path, first.message, first.position && lineNumbers[first.position.line - 1]);
  }
}

/** Runs a file as it is shown, without region markers, and holds it to its `raises` entry. */
export async function runSource(source: Source, expected: string | undefined): Promise<Outcome> {
  const outcome = await execute(source).catch((failure: unknown) => {
    throw failure instanceof RunFailure ? faultIn(source.path, `It ${failure.message}`) : failure;
  });
  const { raised, output } = outcome;
  if (raised === expected) return outcome;

  const entry = `"raises: { ${source.file}: ${raised} }"`;
  const problem = !raised
    ? `It is listed under "raises" with ${expected}, but raised nothing. Remove the entry from lesson.md.`
    : expected
      ? `It raised ${raised}, not ${expected}. Mend it, or put ${entry} in lesson.md.`
      : `It raised ${raised}. Mend it, catch the error, or put ${entry} in lesson.md.`;
  throw faultIn(source.path, `${problem} It printed:\n${indent(output)}`);
}

async function execute(source: Source): Promise<Outcome> {
  if (source.language === 'python') return runPython(source.text);
  return runTypeScript(source.text, await compileSource(source));
}
