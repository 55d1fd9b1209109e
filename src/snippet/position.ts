/** A place in the learner's text. Both numbers start at 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** The name that messages give to the learner's TypeScript. */
export const SOURCE_NAME = 'main.ts';

/** The name that engines give to the compiled snippet in stack traces. */
export const COMPILED_NAME = 'dunderland-snippet.js';

/** The name that engines give to the sandbox's own code, whose frames are hidden. */
export const RUNTIME_NAME = 'dunderland-runtime.js';

/** The place of the character at `offset`. */
export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** The offset of `position`, or of the nearest place that exists. */
export function offsetAt(text: string, { line, column }: Position): number {
  const lines = text.split('\n');
  const target = lines[line - 1];
  if (target === undefined) return text.length;
  const before = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  return before + Math.min(column - 1, target.length);
}
