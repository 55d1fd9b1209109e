import { findQueryComments, type QueryComment } from '../shared/query-comments.ts';

/** Prettier, set up for one language. */
export interface Printer {
  format(text: string): Promise<string>;
  /** Where the character at `offset` is once the text is formatted. */
  follow(text: string, offset: number): Promise<number>;
  commentStarts(text: string): Promise<Set<number>>;
}

const WORD = /[\p{ID_Continue}$]+/gu;

/** `//` takes two columns, so a caret can stand no further left than this. */
const FIRST_COLUMN = 2;

interface Aim {
  comment: QueryComment;
  /** The first and last offsets in the formatted text at which the caret means what it did. */
  first: number;
  last: number;
}

/** Takes the `// ^?` comments out, formats, and puts each back under the name that it asked about. */
export async function formatKeepingCarets(text: string, printer: Printer): Promise<string> {
  const comments = await realQueries(text, printer);
  if (comments.length === 0) return printer.format(text);

  const lifted = new Set(comments.map(({ index }) => index));
  const bare = text
    .split('\n')
    .filter((_, index) => !lifted.has(index))
    .join('\n');
  const formatted = await printer.format(bare);
  const [wordsBefore, wordsAfter] = [placesOfWords(bare), placesOfWords(formatted)];

  const aims: Aim[] = [];
  for (const comment of comments) {
    const { above } = comment;
    const liftedAbove = comments.filter(({ caret }) => caret < above.start);
    const lineStart = liftedAbove.reduce((at, each) => at - each.text.length - 1, above.start);
    const column = Math.min(comment.text.indexOf('^'), above.text.length);
    const word = [...above.text.matchAll(WORD)].find(
      ({ 0: name, index }) => index <= column && column <= index + name.length,
    );
    // Prettier keeps names in order, so the third `x` is still the third. That saves a format each.
    const before = wordsBefore.get(word?.[0] ?? '');
    const after = wordsAfter.get(word?.[0] ?? '');
    const start = lineStart + (word?.index ?? column);
    const counted =
      before?.length === after?.length ? after?.[before?.indexOf(start) ?? -1] : undefined;
    let first = counted ?? Math.max(0, await printer.follow(bare, start));
    // Prettier's cursor may stop before a space that it has put in.
    while (formatted[first] === ' ' && bare[start] !== ' ') first += 1;
    aims.push({ comment, first, last: first + (word?.[0].length ?? 1) - 1 });
  }

  const result = putBack(formatted, aims);
  if ((await realQueries(result, printer)).length < comments.length) {
    throw new Error('Cannot format: a // ^? comment would end up inside a string or a comment.');
  }
  return result;
}

/** A line in a template string or a block comment may look like a query, and must stay as it is. */
async function realQueries(text: string, printer: Printer): Promise<QueryComment[]> {
  const found = findQueryComments(text);
  if (found.length === 0) return found;
  const starts = await printer.commentStarts(text);
  return found.filter(({ caret }) => starts.has(text.lastIndexOf('//', caret)));
}

function placesOfWords(text: string): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const known = places.get(word);
    if (known) known.push(index);
    else places.set(word, [index]);
  }
  return places;
}

function putBack(formatted: string, aims: Aim[]): string {
  const onTop = aims.filter(({ comment }) => comment.above.start === 0 && !comment.above.text);
  const lines = onTop.map(({ comment }) => comment.text);
  let start = 0;
  for (const line of formatted.split('\n')) {
    const end = start + line.length;
    const here = aims.filter(
      (aim) => start <= aim.first && aim.first <= end && !onTop.includes(aim),
    );
    // A short name at the start of a line is out of any caret's reach, unless the line is indented.
    const shift = line && here.some(({ last }) => last - start < FIRST_COLUMN) ? FIRST_COLUMN : 0;
    lines.push(' '.repeat(shift) + line);
    for (const { comment, first } of here) {
      const column = Math.max(first - start + shift, FIRST_COLUMN);
      const indent = Math.min(Math.max(0, line.search(/\S/)), column - FIRST_COLUMN);
      const question = comment.text.slice(comment.text.indexOf('^')).trimEnd();
      lines.push(`${' '.repeat(indent)}//`.padEnd(column) + question);
    }
    start = end + 1;
  }
  return lines.join('\n');
}
