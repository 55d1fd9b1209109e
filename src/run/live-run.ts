import type { Compiler } from '../compiler/client.ts';
import type { Compiled, CompileError, CompileResult } from '../compiler/shared/compile.ts';
import { SOURCE_NAME } from '../snippet/position.ts';
import { createLocator } from '../compiler/shared/source-map.ts';
import { mapStacks } from '../compiler/shared/stack.ts';
import type { OutputEntry } from '../output/shared/types.ts';
import type { SandboxEvent } from '../sandbox/shared/protocol.ts';
import type { Snippet } from '../snippet/snippet.ts';
import { explainUncaught } from './shared/explain.ts';
import type { Runner } from './runner.ts';

/** Half-typed code is not a mistake yet, so its syntax error waits for a pause this long. */
const SYNTAX_ERROR_DELAY_MS = 600;

export interface RunRequest {
  snippet: Snippet;
  /** True for a run that a keystroke caused. */
  typing?: boolean;
  /** The snippet as compiled at build time, which spares the wait for the compiler. */
  compiled?: Compiled;
  /** Hears the run's events, or why there was no run. */
  observe?(event: SandboxEvent | { type: 'unparsed' }, compiled?: Compiled): void;
}

/** Takes TypeScript from text to output. A newer request always silences an older one. */
export class LiveRun {
  readonly #compiler: Compiler;
  readonly #runner: Runner;
  #current: RunRequest | undefined;
  #syntaxTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(compiler: Compiler, runner: Runner) {
    this.#compiler = compiler;
    this.#runner = runner;
  }

  async run(request: RunRequest): Promise<void> {
    this.cancel();
    this.#current = request;
    if (request.compiled) return this.#execute(request, request.compiled);
    this.#runner.interrupt({ state: this.#compiler.loaded ? 'running' : 'loading' });

    let result: CompileResult | undefined;
    try {
      result = await this.#compiler.compile(request.snippet.text, request.snippet.options);
    } catch (error) {
      if (this.#current !== request) return;
      const loadFailure = `The compiler did not load: ${(error as Error).message}.`;
      return this.#runner.interrupt({ state: 'error', notRunReasons: [], loadFailure });
    }
    if (this.#current !== request || !result) return;
    if (result.ok) return this.#execute(request, result);

    const notRunReasons = result.errors.map(toEntry);
    const report = (): void => {
      this.#runner.interrupt({ state: 'error', notRunReasons });
      request.observe?.({ type: 'unparsed' });
    };
    if (request.typing) this.#syntaxTimer = setTimeout(report, SYNTAX_ERROR_DELAY_MS);
    else report();
  }

  /** Drops a request that has not reached the sandbox yet. */
  cancel(): void {
    this.#current = undefined;
    clearTimeout(this.#syntaxTimer);
  }

  #execute(request: RunRequest, compiled: Compiled): void {
    const locate = createLocator(compiled.mappings);
    this.#runner.run(
      { type: 'run', code: compiled.code },
      (text) => explainUncaught(mapStacks(text, locate), request.snippet.text),
      (event) => request.observe?.(event, compiled),
      locate,
    );
  }
}

function toEntry({ message, position }: CompileError): OutputEntry {
  const text = `${message}\n    at ${SOURCE_NAME}:${position.line}:${position.column}`;
  return { level: 'error', text, depth: 0 };
}
