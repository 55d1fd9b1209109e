/** One file through esbuild. */
import type { Message, TransformOptions, TransformResult } from 'esbuild-wasm';
import type { SnippetOptions } from '../../snippet/snippet.ts';
import { transformOptions, type Dialect } from './options.ts';
import type { CompileError, CompileResult, Mapped } from './result.ts';

/** esbuild's `transform`: the WebAssembly one in the browser, the native one at build time. */
export type Transform = (text: string, options: TransformOptions) => Promise<TransformResult>;

/**
 * Without an export, esbuild takes code for a sloppy script: functions leak out of blocks, and a
 * top-level `this` or `module` makes it CommonJS. A `.mts` name would refuse `<T>(x) => x`.
 */
const MODULE_MARK = '\nexport {};';

const TYPES_IN_JAVASCRIPT =
  'SyntaxError: This is TypeScript syntax, but the language is JavaScript. Remove the types, or';

export async function transpile(
  transform: Transform,
  text: string,
  options: SnippetOptions,
  dialect: Dialect & { named?: boolean },
): Promise<CompileResult<Mapped>> {
  const marked = dialect.script || dialect.language === 'json' ? text : text + MODULE_MARK;
  let settings = transformOptions(options, dialect);
  try {
    let output = await transform(marked, settings).catch(async (failure: unknown) => {
      // The mark may be what the parser tripped on, so the message comes from the text alone.
      if (isBuildFailure(failure)) await transform(text, settings);
      throw failure;
    });
    const decorated = dialect.language === 'js' && output.code.includes('__decorateElement');
    if (decorated && options.experimentalDecorators) {
      settings = asTypeScript(settings, options);
      output = await transform(marked, settings);
    }
    // `keepNames` writes helper calls into functions' text, so it is used only where needed.
    if (renamesFunction(output)) output = await transform(marked, { ...settings, keepNames: true });
    return { ok: true, code: output.code, mappings: readMap(output).mappings };
  } catch (failure) {
    if (!isBuildFailure(failure)) throw failure;
    const errors = failure.errors.map(toSyntaxError);
    if (
      dialect.language === 'js' &&
      (await accepts(transform, text, { ...settings, loader: 'ts' }))
    ) {
      const remedy = dialect.named ? 'end the file’s name in .ts' : 'choose TypeScript in Options';
      return {
        ok: false,
        errors: [{ ...errors[0], message: `${TYPES_IN_JAVASCRIPT} ${remedy}.` }],
      };
    }
    return { ok: false, errors };
  }
}

export async function accepts(
  transform: Transform,
  text: string,
  settings: TransformOptions,
): Promise<boolean> {
  try {
    await transform(text, settings);
    return true;
  } catch (failure) {
    if (isBuildFailure(failure)) return false;
    throw failure;
  }
}

/** tsc gives JavaScript the old decorators too, while esbuild has them only for TypeScript. */
function asTypeScript(settings: TransformOptions, options: SnippetOptions): TransformOptions {
  const { useDefineForClassFields } = options;
  const compilerOptions = {
    experimentalDecorators: true,
    useDefineForClassFields,
    alwaysStrict: !settings.format && options.strict !== false,
    verbatimModuleSyntax: true,
  };
  return { ...settings, loader: 'ts', tsconfigRaw: { compilerOptions } };
}

function readMap(output: TransformResult): { mappings: string; names: string[] } {
  return JSON.parse(output.map) as { mappings: string; names: string[] };
}

/** A class that mentions itself, a lowered class, and a default export with no name of its own. */
const LOSES_NAME =
  /\bclass _|\b_[\w$]+ = class\b|\b__(?:decorat|using|privateAdd)|(?:class|function\*?) main_default|main_default = (?:async\b|function\b|class\b|\()/;

/** esbuild turns a shadowing `A` into `A2`. The map's `names` lists the renamed identifiers. */
function renamesFunction(output: TransformResult): boolean {
  const { code } = output;
  if (LOSES_NAME.test(code)) return true;
  return readMap(output).names.some((name) => {
    const renamed = `${name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}\\d+`;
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
  if (!location) return { message, position: { line: 1, column: 1 } };
  // esbuild counts columns in UTF-8 bytes; editors count UTF-16 units.
  const bytesBefore = new TextEncoder().encode(location.lineText).subarray(0, location.column);
  const column = new TextDecoder().decode(bytesBefore).length + 1;
  return { message, position: { line: location.line, column } };
}
