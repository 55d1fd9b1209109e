/** Code and its source map, written line by line. */
import {
  decodedMappings,
  encodedMappings,
  TraceMap,
  type SourceMapSegment,
} from '@jridgewell/trace-mapping';
import { SOURCE_NAME, type Position } from '../../../snippet/position.ts';
import type { Mapped } from '../result.ts';

/** Replaces `length` characters. As in acorn, lines count from 1 and columns from 0. */
export interface Edit {
  line: number;
  column: number;
  length: number;
  text: string;
}

const LINE_BREAK = /(?<=\n|\r(?!\n)|[\u2028\u2029])/;
const MAP = { version: 3 as const, sources: [SOURCE_NAME], names: [] };

export class Output {
  #code = '';
  readonly #segments: SourceMapSegment[][] = [];

  /** Adds lines of our own, which stand for `origin` or for no place at all. */
  write(text: string, origin?: Position): void {
    for (const line of `${text}\n`.split(LINE_BREAK)) {
      this.#code += line;
      this.#segments.push(origin ? [[0, 0, origin.line - 1, origin.column - 1]] : []);
    }
  }

  /** Adds compiled code, which keeps its places. It is not indented, as that would change strings. */
  copy({ code, mappings }: Mapped, skipped: ReadonlySet<number>, edits: Edit[]): void {
    if (!code) return;
    const decoded = decodedMappings(new TraceMap({ ...MAP, mappings }));
    const editsByLine = new Map<number, Edit[]>();
    for (const edit of [...edits].sort((one, other) => other.column - one.column)) {
      editsByLine.set(edit.line, [...(editsByLine.get(edit.line) ?? []), edit]);
    }
    code.split(LINE_BREAK).forEach((line, index) => {
      if (skipped.has(index + 1)) return;
      // The names belong to the file's own map.
      const segments = (decoded[index] ?? []).map((each) => each.slice(0, 4) as SourceMapSegment);
      for (const { column, length, text } of editsByLine.get(index + 1) ?? []) {
        line = line.slice(0, column) + text + line.slice(column + length);
        for (const segment of segments) if (segment[0] > column) segment[0] += text.length - length;
      }
      this.#code += line;
      this.#segments.push(segments);
    });
  }

  finish(): Mapped {
    const mappings = encodedMappings(new TraceMap({ ...MAP, mappings: this.#segments }));
    return { code: this.#code, mappings };
  }
}
