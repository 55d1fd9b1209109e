import { tidyPackageFrames } from '../../packages/shared/frames.ts';
import { positionAt, SOURCE_NAME } from '../../snippet/position.ts';

/** Failures that the engine reports with no place, each capturing the text to look for. */
const UNPLACED = [
  /^SyntaxError: Invalid regular expression: (\/.*\/)\w*: /,
  /^TypeError: Cannot import "(.*?)"/,
  /^SyntaxError: The requested module '(.*?)'/,
  /^SyntaxError: Importing binding name '(.*?)'/,
  /^TypeError: (?:Failed to fetch|error loading) dynamically imported module: ([^\]]*)/,
];

const THROWS_NON_ERROR = /\b(?:throw\s+|reject\(\s*)(?!\s|(?:new )?\w*Error\b)(?=(.*))/g;

/** Tidies the frames of packages, and adds to an uncaught error the place that the engine leaves out. */
export function explainUncaught(printed: string, source: string): string {
  const text = tidyPackageFrames(printed);
  // Node's format puts an error that has no stack in brackets.
  const thrown = /^Uncaught (?:\(in promise\) )?\[?(.*)/.exec(text)?.[1];
  if (thrown === undefined) return text;
  const offset = text.includes(`${SOURCE_NAME}:`) ? -1 : findCulprit(thrown, source);
  if (offset < 0) return text;
  const { line, column } = positionAt(source, offset);
  return `${text}\n    at ${SOURCE_NAME}:${line}:${column}`;
}

/** A value that is no Error has no stack. It gets a place only if one alone can have thrown it. */
function findCulprit(thrown: string, source: string): number {
  const quoted = UNPLACED.map((pattern) => pattern.exec(thrown)?.[1]).find(Boolean);
  if (quoted) return source.indexOf(quoted);
  if (/^\w*Error\b/.test(thrown)) return -1;
  let places = [...source.matchAll(THROWS_NON_ERROR)];
  const literal = thrown.replace(/^'(.*)'$/, '$1');
  if (places.length > 1) places = places.filter(([, rest]) => rest?.includes(literal));
  return places.length === 1 ? (places[0]?.index ?? -1) : -1;
}
