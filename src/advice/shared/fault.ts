import { offsetAt } from '../../snippet/position.ts';
import type { Fault, Source } from './types.ts';

/** Reads an error as the output shows it. */
export function readFault(report: string, source: Source): Fault {
  return source.language === 'python' ? readPython(report, source) : readTypeScript(report, source);
}

function readTypeScript(report: string, source: Source): Fault {
  // Node's format puts an error that has no stack in brackets.
  const uncaught = /^Uncaught (?:\(in promise\) )?\[?/.exec(report)?.[0] ?? '';
  const place = /main\.ts:(\d+):(\d+)/.exec(report);
  return {
    ...source,
    kind: uncaught ? 'uncaught' : 'syntax',
    message: report.slice(uncaught.length).split('\n', 1)[0] ?? '',
    position: place ? { line: Number(place[1]), column: Number(place[2]) } : undefined,
  };
}

function readPython(report: string, source: Source): Fault {
  const line = [...report.matchAll(/^ *File "main\.py", line (\d+)/gm)].at(-1)?.[1];
  return {
    ...source,
    // A program that never started has a place, but no traceback.
    kind: /^ *File "/.test(report) ? 'syntax' : 'uncaught',
    message: report.split('\n').findLast((each) => /^[\w.]+: /.test(each)) ?? '',
    position: line ? { line: Number(line), column: 1 } : undefined,
  };
}

/** The stretch in which a syntax error's cause can start: its line, up to its column if known. */
export function blamedSpan(fault: Fault): { start: number; end: number } | undefined {
  const { kind, language, position, text } = fault;
  if (kind !== 'syntax' || !position) return undefined;
  const start = offsetAt(text, { line: position.line, column: 1 });
  const lineEnd = `${text}\n`.indexOf('\n', start);
  return { start, end: language === 'python' ? lineEnd : start + position.column };
}

const MISSING_NAME = [
  /^ReferenceError: (\S+) is not defined/,
  /^ReferenceError: assignment to undeclared variable ([^\s\]]+)/,
  /^ReferenceError: Can't find variable: ([^\s\]]+)/,
  /^Cannot find (?:name|namespace) '(.+?)'/,
  /^'(.+?)' only refers to a type/,
];

/** The name that TypeScript code lacks, in the words of V8, Firefox, WebKit or the checker. */
export function missingName({ language, message }: Fault): string | undefined {
  if (language !== 'typescript') return undefined;
  return MISSING_NAME.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
}
