import type { TypeQuery } from './types.ts';

const QUERY_COMMENT = /^\s*\/\/\s*\^\?/;

const NOTHING = 'There is no name above the ^. Move it under one.';

/** Answers each `// ^?` comment, about the nearest line above it that is not another query. */
export function answerQueries(
  text: string,
  typeAt: (offset: number) => string | undefined,
): TypeQuery[] {
  const answers: TypeQuery[] = [];
  let above = { start: 0, length: 0 };
  let start = 0;
  for (const [index, line] of text.split('\n').entries()) {
    if (QUERY_COMMENT.test(line)) {
      const column = line.indexOf('^');
      const type = column < above.length ? typeAt(above.start + column) : undefined;
      answers.push({ line: index + 1, text: type || NOTHING });
    } else {
      above = { start, length: line.trimEnd().length };
    }
    start += line.length + 1;
  }
  return answers;
}
