/** What can be read from code without a parser. `code` is always the text as `scan` blanks it. */
import type { Edit, Mend } from '../types.ts';

const NAMED =
  /\b(?:const|let|var|function|class|enum|interface|type|namespace)\b[\s*]*([\w$]+)|([\w$]+)\s*=>/g;
const LISTED = /\b(?:const|let|var)\s*([[{][^=;]*)|\benum\s+[\w$]+\s*\{([^}]*)/g;
const LATER_DECLARATORS = /\b(?:const|let|var)\s[^;\n(<]*/g;
const FUNCTION_HEAD =
  /(?<![\w$])([\w$]+|(?<![\w$]\s)) ?\(((?:[^()]|\([^()]*\))*)\)\s*(?::[^{};=\n]+)?(?:=>|\{)/g;

/** Whether the reader has anything of this name, in any scope. In doubt, the answer is yes. */
export function declares(code: string, name: string): boolean {
  const named = [...code.matchAll(NAMED)].map((match) => match[1] ?? match[2]);
  const listed = [...code.matchAll(LISTED)].flatMap((match) =>
    (match[1] ?? match[2] ?? '').split(/[^\w$]+/),
  );
  const later = (code.match(LATER_DECLARATORS) ?? []).flatMap(boundNames);
  const heads = [...code.matchAll(FUNCTION_HEAD)].flatMap(([, own = '', parameters = '']) =>
    /^(?:if|for|while|switch)$/.test(own) ? [] : [own, ...boundNames(parameters)],
  );
  return [named, listed, later, heads].some((names) => names.includes(name));
}

/** `a: Map<K, V>, { b }` binds `a` and `b`. */
function boundNames(list: string): string[] {
  return list
    .replace(/<[^<>]*>|(?<=[\w=]\s?)\[[^[\]]*\]/g, '')
    .split(',')
    .flatMap((each) => /[\w$]+/.exec(each)?.[0] ?? []);
}

/** The offset of the innermost bracket that is open at `offset`, or -1. */
export function openBracket(code: string, offset: number): number {
  for (let at = offset - 1, depth = 0; at >= 0; at--) {
    if (')]}'.includes(code.charAt(at))) depth += 1;
    else if ('([{'.includes(code.charAt(at)) && depth-- === 0) return at;
  }
  return -1;
}

/** What is between the bracket at `open` and its partner, less all in further brackets. */
export function bracketed(code: string, open: number): string {
  let kept = '';
  for (let at = open + 1, depth = 0; at < code.length; at++) {
    const char = code.charAt(at);
    if ('([{'.includes(char)) depth += 1;
    else if (')]}'.includes(char) && depth-- === 0) break;
    else if (depth === 0) kept += char;
  }
  return kept;
}

/** The start of the value that a name is declared with, if it is given no other. */
export function initialValue(code: string, name: string): string {
  if (!/^[\w$]+$/.test(name)) return '';
  const assigned = String.raw`(?<![\w$.])${escapeName(name)}\s*(?::[^=;\n]+)?=(?![=>])\s*(.*)`;
  const values = [...code.matchAll(new RegExp(assigned, 'g'))];
  return values.length === 1 ? (values[0]?.[1] ?? '') : '';
}

export function escapeName(name: string): string {
  return name.replace(/[$.]/g, '\\$&');
}

export function replaceMatch({ 0: found, index }: RegExpExecArray, text: string): Edit {
  return { start: index, end: index + found.length, text };
}

export function mendOf(label: string, edits: Edit[]): Mend | undefined {
  return edits.length > 0 ? { label, edits } : undefined;
}

/** A table whose keys may each hold several names, with spaces between. */
export function byName<Value>(table: Record<string, Value>): Map<string, Value> {
  return new Map(
    Object.entries(table).flatMap(([names, value]) =>
      names.split(' ').map((name) => [name, value] as const),
    ),
  );
}
