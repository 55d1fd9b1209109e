import type { Position } from '../../../snippet/position.ts';

/** Converts between offsets and positions, with the line breaks of JavaScript and source maps. */
export class Lines {
  readonly #starts = [0];

  constructor(text: string) {
    for (const { index, 0: ending } of text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)) {
      this.#starts.push(index + ending.length);
    }
  }

  offsetOf({ line, column }: Position): number {
    return (this.#starts[line - 1] ?? Infinity) + column - 1;
  }

  positionOf(offset: number): Position {
    let low = 0;
    for (let high = this.#starts.length - 1; low < high;) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.#starts[low]! + 1 };
  }
}
