import type { Compiler } from '../compiler/client.ts';
import type { Compiled, CompileResult } from '../compiler/shared/compile.ts';
import { createLocator } from '../compiler/shared/source-map.ts';
import { mapStacks } from '../compiler/shared/stack.ts';
import { loadPackages } from '../packages/load.ts';
import type { JobPackages } from '../packages/shared/modules.ts';
import type { SandboxEvent } from '../sandbox/shared/protocol.ts';
import type { Snippet } from '../snippet/snippet.ts';
import { after } from '../state/cancellation.ts';
import { compileErrorEntries } from './compile-errors.ts';
import { explainUncaught } from './shared/explain.ts';
import type { Runner } from './runner.ts';
import { SYNTAX_ERROR_DELAY_MS, type RunView } from './shared/types.ts';

export interface RunRequest {
  snippet: Snippet;
  /** Ends the compile, the job, and a syntax error that has not been shown yet. */
  signal: AbortSignal;
  /** True for a run that a keystroke caused. */
  typing?: boolean;
  /** The snippet as compiled at build time, which spares the wait for the compiler. */
  compiled?: Compiled;
  /** Hears the run's events, or why there was no run. */
  observe?(event: SandboxEvent | { type: 'unparsed' }, compiled?: Compiled): void;
}

function waitingForCompiler(cause: string | undefined): Partial<RunView> {
  const text = `${cause} need the full compiler, which is loading. It is 4 MB, and is downloaded only once.`;
  const notRunReasons = cause ? [{ level: 'system' as const, text, depth: 0 }] : [];
  return { state: 'loading', awaited: 'the compiler', notRunReasons };
}

/** Takes TypeScript from text to output. */
export class LiveRun {
  readonly #compiler: Compiler;
  readonly #runner: Runner;

  constructor(compiler: Compiler, runner: Runner) {
    this.#compiler = compiler;
    this.#runner = runner;
  }

  async run(request: RunRequest): Promise<void> {
    const { snippet, signal } = request;
    if (request.compiled) return this.#start(request, request.compiled);
    // With no `await` on this path, the job is sent before the key is drawn.
    const result = this.#compiler.compileAtOnce(snippet) ?? (await this.#compile(request));
    if (!result || signal.aborted) return;
    if (result.ok) return this.#start(request, result);

    this.#runner.interrupt({ state: 'running' });
    const notRunReasons = compileErrorEntries(result.errors, snippet.text);
    const report = (): void => {
      this.#runner.interrupt({ state: 'error', notRunReasons });
      request.observe?.({ type: 'unparsed' });
    };
    if (request.typing) after(SYNTAX_ERROR_DELAY_MS, signal, report);
    else report();
  }

  async #compile({ snippet, signal }: RunRequest): Promise<CompileResult | undefined> {
    this.#runner.interrupt({ state: 'running' });
    const onDownload = (cause?: string): void => this.#runner.interrupt(waitingForCompiler(cause));
    try {
      return await this.#compiler.compile(snippet, signal, onDownload);
    } catch {
      const loadFailure = 'The compiler did not load. Check your connection and try again.';
      if (!signal.aborted)
        this.#runner.interrupt({ state: 'error', notRunReasons: [], loadFailure });
      return undefined;
    }
  }

  async #start(request: RunRequest, compiled: Compiled): Promise<void> {
    if (!compiled.packages) return this.#execute(request, compiled);
    const { signal } = request;
    let loading = 'The packages';
    const packages = await loadPackages(compiled.packages, (names, share) => {
      loading = names.join(' and ');
      if (signal.aborted) return;
      const text = `Loading ${loading}… ${Math.floor(share * 100)}%`;
      this.#runner.interrupt({
        state: 'loading',
        notRunReasons: [{ level: 'system', text, depth: 0 }],
      });
    }).catch(() => undefined);
    if (signal.aborted) return;
    if (packages) return this.#execute(request, compiled, packages);
    const loadFailure = `${loading} did not load. Check your connection and try again.`;
    this.#runner.interrupt({ state: 'error', notRunReasons: [], loadFailure });
  }

  #execute(
    { snippet, signal, observe }: RunRequest,
    compiled: Compiled,
    packages?: JobPackages,
  ): void {
    const locate = createLocator(compiled.mappings);
    this.#runner.run(
      { type: 'run', code: compiled.code, script: compiled.script, packages },
      {
        signal,
        locate,
        source: { language: 'typescript', text: snippet.text },
        rewrite: (text) => explainUncaught(mapStacks(text, locate), snippet.text),
        observe: (event) => observe?.(event, compiled),
      },
    );
  }
}
