import { nextToken } from '../../../text/next-token.ts';

interface Span {
  start: number;
  end: number;
}

const LINE_BREAK = /[\n\r\u2028\u2029]/;
const ALL_BUT_LINE_BREAKS = /[^\n\r\u2028\u2029]/g;

export function breaksLine(text: string, start: number, end: number): boolean {
  return LINE_BREAK.test(text.slice(start, end));
}

/** A text in which spans become spaces. Nothing moves, so every line and column stays true. */
export class Blanks {
  readonly text: string;
  readonly #spans: Span[] = [];
  readonly #edges = new Set<number>();
  readonly #written = new Map<number, string>();

  constructor(text: string) {
    this.text = text;
  }

  blank(span: Span | undefined): void {
    if (!span || span.start >= span.end) return;
    this.#spans.push(span);
    this.#edges.add(span.start).add(span.end - 1);
  }

  /** Blanks `mark` if it is the next token, and gives the offset after what was read. */
  blankNext(mark: string, offset: number): number {
    const start = nextToken(this.text, offset);
    if (this.text[start] !== mark) return offset;
    this.blank({ start, end: start + 1 });
    return start + 1;
  }

  /** Whether a blank span begins or ends with this character. */
  isEdge(offset: number): boolean {
    return this.#edges.has(offset);
  }

  /** Puts one character at the edge of a blank span. */
  write(offset: number, character: string): void {
    this.#written.set(offset, character);
  }

  toString(): string {
    let code = '';
    for (const span of this.#spans.sort((one, other) => one.start - other.start)) {
      const start = Math.max(span.start, code.length);
      code += this.text.slice(code.length, start);
      code += this.text.slice(start, span.end).replace(ALL_BUT_LINE_BREAKS, ' ');
    }
    code += this.text.slice(code.length);
    let result = '';
    for (const [offset, character] of [...this.#written].sort(([one], [other]) => one - other))
      result += code.slice(result.length, offset) + character;
    return result + code.slice(result.length);
  }
}
