const QUERY_COMMENT = /^\s*\/\/\s*\^\?/;

/** A `// ^?` comment. Lines are counted from 0, and offsets are in the whole text. */
export interface QueryComment {
  index: number;
  text: string;
  /** The offset of its `^`. */
  caret: number;
  /** The nearest line above that is not another query, and where it starts. */
  above: { text: string; start: number };
}

export function findQueryComments(text: string): QueryComment[] {
  if (!text.includes('^?')) return [];
  const comments: QueryComment[] = [];
  let above = { text: '', start: 0 };
  let start = 0;
  for (const [index, line] of text.split('\n').entries()) {
    if (!QUERY_COMMENT.test(line)) above = { text: line, start };
    else comments.push({ index, text: line, caret: start + line.indexOf('^'), above });
    start += line.length + 1;
  }
  return comments;
}
