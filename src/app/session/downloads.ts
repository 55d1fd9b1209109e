import type { Compiler } from '../../compiler/client.ts';
import type { Compiled } from '../../compiler/shared/result.ts';
import type { RunView } from '../../run/shared/types.ts';
import { createStore, type Readable } from '../../state/store.ts';

export interface DownloadParts {
  compiler: Compiler;
  afterPaint(callback: () => void): void;
  whenIdle(callback: () => void): void;
}

/** A first run that prints nothing for this long may never do so, and is waited for no longer. */
const SILENCE_MS = 1000;

/** What follows the first output, the most urgent first: the stripper, the editor, types, esbuild. */
export class Downloads {
  /** True once the editor's download can delay neither the first output nor the first edit. */
  readonly editorWanted = createStore(false);
  /** Settles when the type checker may load. */
  readonly typesWanted: Promise<void>;
  readonly #compiler: Compiler;
  #releaseTypes: (() => void) | undefined;
  #editsNeedEsbuild = false;

  /** `typesAnswered` settles when the type checker has first answered, or failed. */
  constructor(parts: DownloadParts, run: Readable<RunView>, typesAnswered: Promise<void>) {
    this.#compiler = parts.compiler;
    this.typesWanted = new Promise((resolve) => (this.#releaseTypes = resolve));
    let patience: ReturnType<typeof setTimeout> | undefined;
    const stopWatching = run.subscribe(() => {
      const { state, stale, entries } = run.get();
      if (state === 'loading' || (state === 'running' && stale)) return;
      if (state === 'running' && entries.length === 0) patience ??= setTimeout(proceed, SILENCE_MS);
      else proceed();
    });
    const proceed = (): void => {
      stopWatching();
      clearTimeout(patience);
      parts.afterPaint(() => void this.#followFirstOutput());
    };
    void typesAnswered.then(() => parts.whenIdle(() => void this.#compiler.loadEsbuild()));
  }

  /** True once nothing more is due, so that filling the offline cache delays nothing. */
  get finished(): boolean {
    return this.editorWanted.get() && this.#compiler.esbuildLoaded;
  }

  get typesReleased(): boolean {
    return !this.#releaseTypes;
  }

  /** For when an edit is near, or the stripper is cached and costs the first output nothing. */
  hastenStripper(): void {
    void this.#compiler.loadStripper();
  }

  releaseTypes(): void {
    this.#releaseTypes?.();
    this.#releaseTypes = undefined;
  }

  /** A starter that esbuild compiled needs it at the first edit, so it does not wait for its turn. */
  expectEditsOf(starter: Compiled | undefined): void {
    this.#editsNeedEsbuild = starter?.mappings !== undefined;
    if (this.#editsNeedEsbuild && this.editorWanted.get()) void this.#compiler.loadEsbuild();
  }

  async #followFirstOutput(): Promise<void> {
    await this.#compiler.loadStripper();
    this.editorWanted.set(true);
    if (this.#editsNeedEsbuild) void this.#compiler.loadEsbuild();
  }
}
