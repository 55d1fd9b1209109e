import { blamedSpan } from '../fault.ts';
import { scan } from '../scan.ts';
import type { Edit, Fault, Rule } from '../types.ts';

interface Stray {
  start: number;
  edits: Edit[];
  /** What it is, and what the code needs. */
  description: string;
  label: string;
  /** The language accepts it, so it cannot be the cause of a syntax error. */
  harmless?: boolean;
}

/** Spaces, invisible characters, dashes, typeset operators and full-width punctuation. */
const SUSPECT = /(?! )[\p{Zs}\p{Cf}\u2028\u2029\u2010-\u2015−…×÷≤≥≠]|(?!\p{ID_Continue})[！-～]/gu;
const JOINER = /[\u200c\u200d]/;
const OPERATORS: Record<string, string> = {
  '…': '...',
  '×': '*',
  '÷': '/',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
};
const NAMES: Record<string, string> = {
  '\u00a0': 'a no-break space',
  '\u202f': 'a narrow no-break space',
  '\u2007': 'a no-break space',
  '\u200b': 'a zero-width space',
  '\u200c': 'a zero-width non-joiner',
  '\u200d': 'a zero-width joiner',
  '\u2060': 'a zero-width word joiner',
  '\ufeff': 'a byte order mark, or zero-width no-break space',
  '\u00ad': 'a soft hyphen',
  '\u2028': 'a line separator',
  '\u2029': 'a paragraph separator',
};
const ENDS_IN_KEYWORD = /\b(?:await|class|const|def|function|import|let|new|return|var)$/;

/** Characters that word processors, chat apps and web pages put into code. */
export const pastedCharacters: Rule = (fault) => {
  const span = blamedSpan(fault);
  // A joiner is legal in a name, so it shows only as a name that cannot be found.
  if (!span && !JOINER.test(fault.message)) return undefined;
  const strays = findStrays(fault);
  const cause = strays.find(({ start, harmless }) =>
    span
      ? !harmless && start >= span.start && start < span.end
      : JOINER.test(fault.text.charAt(start)),
  );
  if (!cause) return undefined;
  const alike = strays.every(({ label }) => label === cause.label);
  return {
    text: `${cause.description} Such characters often come with text from a document, a chat or a web page.`,
    mend: {
      label: alike ? cause.label : 'Replace all such characters',
      edits: strays.flatMap(({ edits }) => edits),
    },
  };
};

function findStrays(fault: Fault): Stray[] {
  const { code, curlyStrings } = scan(fault);
  const quotes = curlyStrings.map(({ start, edits }) => ({
    start,
    edits,
    description: 'This line has curly quotes, and a string needs straight ones: `"` or `\'`.',
    label: 'Straighten the quotes',
  }));
  const others = [...code.matchAll(SUSPECT)].flatMap(
    ({ 0: char, index }) => readStray(char, index, code, fault.language === 'typescript') ?? [],
  );
  return [...quotes, ...others].sort((one, other) => one.start - other.start);
}

function readStray(char: string, start: number, code: string, typed: boolean): Stray | undefined {
  const end = start + char.length;
  const before = code.slice(Math.max(0, start - 12), start);
  const after = code.slice(end, end + 12);
  const number = `U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  const stray = (text: string, what: string, label: string, harmless = false): Stray => ({
    start,
    edits: [{ start, end, text }],
    description: `The code has ${what}.`,
    label,
    harmless,
  });

  if (/\p{Z}/u.test(char)) {
    const name = NAMES[char] ?? 'a special space';
    const what = `${name} (${number}), which only looks like ordinary white space`;
    return stray(/\p{Zs}/u.test(char) ? ' ' : '\n', what, 'Use ordinary spaces', typed);
  }
  if (/\p{Cf}/u.test(char)) {
    // Some scripts spell words with joiners.
    if (JOINER.test(char) && /(?![a-z])[\p{L}\p{M}]$/iu.test(before)) return undefined;
    const inWord = /\w$/.test(before) && /^\w/.test(after);
    const separates = inWord && ENDS_IN_KEYWORD.test(before);
    const harmless = JOINER.test(char)
      ? /\w$/.test(before) && !separates
      : typed && char === '\ufeff' && (separates || !inWord);
    const what = `${NAMES[char] ?? 'a formatting character'} (${number}), which cannot be seen`;
    return stray(separates ? ' ' : '', what, 'Remove the invisible characters', harmless);
  }
  if (/[\p{Pd}−]/u.test(char)) {
    // Autocorrection makes one dash of the two hyphens in `i--`.
    const minus = typed && /^ *[;)]/.test(after) ? '--' : '-';
    const what = `the dash \`${char}\` (${number}) where it needs the keyboard’s minus, \`${minus}\``;
    return stray(minus, what, 'Use minus signs');
  }
  const plain = char === '≠' && typed ? '!==' : (OPERATORS[char] ?? char.normalize('NFKC'));
  return stray(plain, `\`${char}\` (${number}) where it needs \`${plain}\``, 'Use plain signs');
}
