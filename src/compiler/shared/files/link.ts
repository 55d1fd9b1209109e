/** Compiles a text of several files. This loads only when a text has a `// @filename:` comment. */
import type { CompileError, CompileResult, Mapped } from '../result.ts';
import { createLocator } from '../source-map.ts';
import { emit } from './emit.ts';
import { missingExports } from './exports.ts';
import { readModule, type Module } from './module.ts';
import { isRelative, resolvePath, spellings } from './paths.ts';
import { listOf, readSources, runnableText, type Source } from './sources.ts';

type TranspileFile = (text: string, language: Source['language']) => Promise<CompileResult<Mapped>>;

async function load(source: Source, transpile: TranspileFile): Promise<Module | CompileError[]> {
  const result = await transpile(runnableText(source), source.language);
  if (!result.ok) return result.errors;
  try {
    return readModule(source, result);
  } catch (error) {
    // esbuild leaves some mistakes to the engine, such as those in a regular expression.
    if (!(error instanceof SyntaxError && 'loc' in error)) throw error;
    const { line, column } = error.loc as { line: number; column: number };
    const position = createLocator(result.mappings)({ line, column: column + 1 });
    return [{ message: `SyntaxError: ${error.message.replace(/ \(\d+:\d+\)$/, '')}`, position }];
  }
}

/** The files that the module may import, now or later. */
function pathsWanted({ path, requests, dynamicImports }: Module, paths: Set<string>): string[] {
  return [...requests, ...dynamicImports].flatMap(({ specifier }) =>
    specifier === undefined
      ? [...spellings(path, paths).values()]
      : (resolvePath(specifier, path, paths) ?? []),
  );
}

export async function linkFiles(
  text: string,
  javascript: boolean | undefined,
  transpile: TranspileFile,
): Promise<CompileResult> {
  const { sources, errors } = readSources(text, javascript);
  if (errors.length > 0) return { ok: false, errors };
  const paths = new Set(sources.keys());
  const entry = [...paths].at(-1)!;

  const modules = new Map<string, Module>();
  const reached = new Set([entry]);
  for (const path of reached) {
    const module = await load(sources.get(path)!, transpile);
    if (Array.isArray(module)) return { ok: false, errors: module };
    modules.set(path, module);
    for (const wanted of pathsWanted(module, paths)) reached.add(wanted);
  }

  const inOrder = [...paths].flatMap((path) => modules.get(path) ?? []);
  for (const { path, requests } of inOrder) {
    for (const request of requests.filter(({ specifier }) => isRelative(specifier))) {
      request.module = modules.get(resolvePath(request.specifier, path, paths) ?? '');
      if (request.module) continue;
      const message = `Cannot import "${request.specifier}": there is no such file. ${listOf(paths)}`;
      errors.push({ message, position: request.position });
    }
  }
  if (errors.length === 0) errors.push(...inOrder.flatMap(missingExports));
  if (errors.length > 0) return { ok: false, errors };
  return { ok: true, ...emit(inOrder, modules.get(entry)!, paths) };
}
