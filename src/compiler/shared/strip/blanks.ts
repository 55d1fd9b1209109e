interface Span {
  start: number;
  end: number;
}

const SPACE_AND_COMMENTS = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const LINE_BREAK = /[\n\r\u2028\u2029]/;
const ALL_BUT_LINE_BREAKS = /[^\n\r\u2028\u2029]/g;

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
    const start = this.nextToken(offset);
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

  nextToken(offset: number): number {
    SPACE_AND_COMMENTS.lastIndex = offset;
    SPACE_AND_COMMENTS.test(this.text);
    return SPACE_AND_COMMENTS.lastIndex;
  }

  breaksLine(start: number, end: number): boolean {
    return LINE_BREAK.test(this.text.slice(start, end));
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
