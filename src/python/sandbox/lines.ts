import type { ConsoleLevel } from '../../inspect/shared/entry.ts';
import { MAX_ENTRY_CHARACTERS } from '../../sandbox/shared/limits.ts';
import { clip, type Sink } from '../../sandbox/sandbox/sink.ts';
import { styleAfter } from './ansi-state.ts';

/** Past this many pieces of lines, they go in batches, or their messages would swamp the page. */
export const EAGER_PIECES = 20_000;
const BATCH_MS = 50;

/** Turns a stream into one entry a line. A line shows as it grows, since it may never end. */
export class LineWriter {
  readonly #sink: Sink;
  readonly #level: ConsoleLevel;
  readonly #findLine: () => number | undefined;
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  /** The open line, led by the style that it inherits, and how much of it has been sent. */
  #line = '';
  #sent = 0;
  #index: number | undefined;
  #pieces = 0;
  #sentAt = 0;
  /** True once the present write has ended a line. */
  #continued = false;

  /** `findLine` says which line of the program is writing. */
  constructor(sink: Sink, level: ConsoleLevel, findLine = (): number | undefined => undefined) {
    this.#findLine = findLine;
    this.#sink = sink;
    this.#level = level;
  }

  write(bytes: Uint8Array): void {
    const pieces = this.#decoder.decode(bytes, { stream: true }).split('\n');
    const unfinished = pieces.pop();
    this.#continued = false;
    for (const piece of pieces) {
      this.#add(piece);
      this.#endLine();
      this.#continued = true;
    }
    if (unfinished) this.#add(unfinished);
  }

  /** Sends whatever is held back. */
  close(): void {
    if (this.#index !== undefined) this.#endLine();
  }

  #add(piece: string): void {
    const room = Math.max(0, MAX_ENTRY_CHARACTERS - this.#line.length);
    this.#line += piece;
    const due = this.#pieces < EAGER_PIECES || performance.now() - this.#sentAt > BATCH_MS;
    if (this.#index === undefined || (room > 0 && (due || piece.length >= room))) this.#send();
    // What is cut still counts, or a line without end would never reach the limit.
    if (piece.length > room) this.#sink.discard(piece.slice(room));
  }

  #send(): void {
    const text = this.#line.slice(this.#sent, MAX_ENTRY_CHARACTERS);
    this.#sent += text.length;
    if (this.#index === undefined) {
      const line = this.#findLine();
      const origin = line && { site: { line, column: 1 }, continued: this.#continued };
      this.#index = this.#sink.write({ level: this.#level, text, depth: 0, ...(origin || {}) });
    } else if (text) {
      this.#sink.append(this.#index, text);
      this.#pieces += 1;
      this.#sentAt = performance.now();
    }
  }

  #endLine(): void {
    this.#send();
    const note = clip(this.#line).slice(MAX_ENTRY_CHARACTERS);
    if (note && this.#index !== undefined) this.#sink.append(this.#index, note);
    this.#line = styleAfter(this.#line);
    this.#sent = 0;
    this.#index = undefined;
  }
}
