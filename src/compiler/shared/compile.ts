import type { Message, TransformOptions, TransformResult } from 'esbuild-wasm';
import { parse } from 'es-module-lexer/minimal/js';
import type { Snippet, SnippetOptions } from '../../snippet/snippet.ts';
import { transformOptions } from './options.ts';
import { positionAt, type Position } from '../../snippet/position.ts';
import { createLocator } from './source-map.ts';

export interface Compiled {
  code: string;
  /** The `mappings` field of the source map. */
  mappings: string;
}

export interface CompileError {
  message: string;
  /** Absent if the compiler gave up on the text as a whole. */
  position?: Position;
}

export type CompileResult = ({ ok: true } & Compiled) | { ok: false; errors: CompileError[] };

/** What the compiler's worker offers. */
export interface CompilerApi {
  compile(snippet: Snippet): Promise<CompileResult>;
}

/** esbuild's `transform`: the WebAssembly one in the browser, the native one at build time. */
export type Transform = (text: string, options: TransformOptions) => Promise<TransformResult>;

const START: Position = { line: 1, column: 1 };

/**
 * Without an export, esbuild takes code for a sloppy script: functions leak out of blocks, and a
 * top-level `this` or `module` makes it CommonJS. A `.mts` name would refuse `<T>(x) => x`.
 */
const MODULE_MARK = '\nexport {};';

export async function compile(
  transform: Transform,
  text: string,
  options: SnippetOptions,
): Promise<CompileResult> {
  let output: TransformResult;
  try {
    const module = text + MODULE_MARK;
    output = await transform(module, transformOptions(options)).catch(async (failure: unknown) => {
      // The mark may be what the parser tripped on, so the message comes from the text alone.
      if (isBuildFailure(failure)) await transform(text, transformOptions(options));
      throw failure;
    });
    // `keepNames` writes helper calls into functions' text, so it is used only where needed.
    if (renamesFunction(output)) {
      output = await transform(module, { ...transformOptions(options), keepNames: true });
    }
  } catch (failure) {
    if (!isBuildFailure(failure)) throw failure;
    return { ok: false, errors: failure.errors.map(toSyntaxError) };
  }
  const compiled = { code: output.code, mappings: readMap(output).mappings };
  const errors = unresolvedImports(compiled);
  return errors.length > 0 ? { ok: false, errors } : { ok: true, ...compiled };
}

function readMap(output: TransformResult): { mappings: string; names: string[] } {
  return JSON.parse(output.map) as { mappings: string; names: string[] };
}

/**
 * esbuild turns a shadowing `A` into `A2`, and a class that mentions itself into `_A`. The
 * map's `names` lists the renamed identifiers. Lowered classes lose their name another way.
 */
function renamesFunction(output: TransformResult): boolean {
  const { code } = output;
  if (/\bclass _|\b_[\w$]+ = class\b|\b__(?:decorat|using|privateAdd)/.test(code)) return true;
  return readMap(output).names.some((name) => {
    const renamed = `${name.replaceAll('$', '\\$')}\\d+`;
    const declared = `(?:class|function\\*?) ${renamed}`;
    const assigned = `${renamed} (?:\\?\\?|\\|\\||&&)?= (?:async\\b|function\\b|class\\b|\\()`;
    return new RegExp(`${declared}|${assigned}`).test(code);
  });
}

function isBuildFailure(failure: unknown): failure is { errors: Message[] } {
  return failure instanceof Error && 'errors' in failure && Array.isArray(failure.errors);
}

function toSyntaxError({ text, location }: Message): CompileError {
  const message = `SyntaxError: ${text}`;
  if (!location) return { message, position: START };
  // esbuild counts columns in UTF-8 bytes; editors count UTF-16 units.
  const bytesBefore = new TextEncoder().encode(location.lineText).subarray(0, location.column);
  const column = new TextDecoder().decode(bytesBefore).length + 1;
  return { message, position: { line: location.line, column } };
}

function unresolvedImports({ code, mappings }: Compiled): CompileError[] {
  if (!/\b(?:import|from)\b/.test(code)) return [];
  const locate = createLocator(mappings);
  return parse(code)[0]
    .filter((found) => found.d === -1)
    .map((found) => ({
      message: `Cannot import "${found.n}": a snippet is one file, with no packages and no network.`,
      position: locate(positionAt(code, found.s - 1)) ?? START,
    }));
}
