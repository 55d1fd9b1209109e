import { createLazyWorker } from '../loading/lazy-worker.ts';
import { retryingImport } from '../loading/retrying-import.ts';
import { DEFAULT_OPTIONS, type Snippet } from '../snippet/snippet.ts';
import { Esbuild } from './esbuild-client.ts';
import { latestCompiled } from './latest.ts';
import type { CompileResult } from './shared/result.ts';
import type { Stripped } from './shared/strip/strip.ts';

/** Hears that a compile waits for a download. `cause` names what in the text needs esbuild. */
export type OnDownload = (cause?: string) => void;

export interface Compiler {
  /** True once esbuild, the larger of the two compilers, is ready. */
  readonly esbuildLoaded: boolean;
  /** The result, if it needs no worker and no download. */
  compileAtOnce(snippet: Snippet): CompileResult | undefined;
  /** Rejects if a compiler does not load, or `signal` is aborted first. */
  compile(snippet: Snippet, signal: AbortSignal, onDownload?: OnDownload): Promise<CompileResult>;
  /** These two never reject: a failure is reported when a compile meets it again. */
  loadStripper(): Promise<void>;
  loadEsbuild(): Promise<void>;
}

interface Stripper {
  strip(snippet: Snippet): Stripped;
}

/** About 700 lines. A longer text is stripped in a worker, so that it never holds up a key. */
const MAX_LENGTH_ON_PAGE = 20_000;
const STRIP_DEADLINE_MS = 20_000;

function importStripper(): Promise<Stripper> {
  // Other chunks share these, so they are files of their own, and would cost a second round trip.
  void Promise.allSettled([
    import('../packages/shared/imported.ts'),
    import('../snippet/files.ts'),
  ]);
  return retryingImport(() => import('./shared/strip/strip.ts'));
}

function createStripWorker(): (snippet: Snippet, signal: AbortSignal) => Promise<Stripped> {
  const ask = createLazyWorker<Stripper>({
    name: 'The compiler',
    start: () =>
      new Worker(new URL('./worker/strip.worker.ts', import.meta.url), { type: 'module' }),
    deadlineMs: STRIP_DEADLINE_MS,
  });
  return (snippet, signal) => ask('strip', async (api) => api.strip(snippet), signal);
}

/** Strips a text's types where that is enough, and gives any other text to esbuild. */
export class PageCompiler implements Compiler {
  readonly #esbuild;
  readonly #stripInWorker;
  #stripper: Stripper | undefined;
  /** A run, its second try after `compileAtOnce`, and its trace all ask about one snippet. */
  #last: { snippet: Snippet; stripped: Stripped } | undefined;

  constructor(esbuild = new Esbuild(), stripInWorker = createStripWorker()) {
    this.#esbuild = esbuild;
    this.#stripInWorker = stripInWorker;
  }

  get esbuildLoaded(): boolean {
    return this.#esbuild.loaded;
  }

  compileAtOnce(snippet: Snippet): CompileResult | undefined {
    if (!this.#stripper || snippet.text.length > MAX_LENGTH_ON_PAGE) return undefined;
    const { result } = this.#stripOnPage(this.#stripper, snippet);
    return result && publish(snippet, result);
  }

  async compile(
    snippet: Snippet,
    signal: AbortSignal,
    onDownload?: OnDownload,
  ): Promise<CompileResult> {
    if (!this.#stripper) {
      onDownload?.();
      this.#stripper = await importStripper();
      signal.throwIfAborted();
    }
    const stripped =
      snippet.text.length > MAX_LENGTH_ON_PAGE
        ? await this.#stripInWorker(snippet, signal)
        : this.#stripOnPage(this.#stripper, snippet);
    signal.throwIfAborted();
    if (!stripped.result && !this.#esbuild.loaded) onDownload?.(stripped.cause);
    const result = stripped.result ?? (await this.#esbuild.compile(snippet, signal));
    signal.throwIfAborted();
    return publish(snippet, result);
  }

  async loadStripper(): Promise<void> {
    this.#stripper ??= await importStripper().catch(() => this.#stripper);
  }

  async loadEsbuild(): Promise<void> {
    if (this.#esbuild.loaded) return;
    await this.#esbuild.compile({ text: '', options: DEFAULT_OPTIONS }).catch(() => undefined);
  }

  #stripOnPage({ strip }: Stripper, snippet: Snippet): Stripped {
    if (this.#last?.snippet !== snippet) this.#last = { snippet, stripped: strip(snippet) };
    return this.#last.stripped;
  }
}

function publish(snippet: Snippet, result: CompileResult): CompileResult {
  if (result.ok) latestCompiled.set({ snippet, compiled: result });
  return result;
}
