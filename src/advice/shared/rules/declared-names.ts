import { missingName } from '../fault.ts';
import { scan } from '../scan.ts';
import type { Rule } from '../types.ts';

const KEYWORD = String.raw`(?:abstract\s+|async\s+|const\s+(?=enum\b))?(const|let|var|function|class|enum|namespace|module)\b[\s*]*`;
const DECLARED = new RegExp(String.raw`\bdeclare\s+${KEYWORD}`, 'g');
const IN_GLOBAL_BLOCK = new RegExp(String.raw`\b${KEYWORD}`, 'g');
const NAME = /^[\p{ID_Continue}$]+/u;

const REMEDIES: Record<string, string> = {
  function: 'give the function a body',
  class: 'give its methods bodies',
  enum: 'it becomes a real enum',
  namespace: 'give its members values',
  module: 'give its members values',
};

/** A name that exists only for the type checker, and that the running code has reached. */
export const declaredNames: Rule = (fault) => {
  const name = fault.kind === 'uncaught' ? missingName(fault) : undefined;
  if (!name) return undefined;
  const { code } = scan(fault);
  const keyword = findKeyword(code, DECLARED, name);
  const global = [...code.matchAll(/\bdeclare\s+global\s*\{/g)].some(({ 0: head, index }) =>
    findKeyword(outsideBrackets(code.slice(index + head.length)), IN_GLOBAL_BLOCK, name),
  );
  if (!keyword && !global) return undefined;
  const remedy = keyword
    ? `remove \`declare\` and ${REMEDIES[keyword] ?? 'give it a value'}`
    : `assign to \`globalThis.${name}\` first`;
  const sentences = [
    `\`${name}\` has a type but no value: \`declare\` only tells the type checker that it exists somewhere else, and the sandbox has nothing by that name.`,
    `The types are still checked. To run this line too, ${remedy}.`,
  ];
  return { text: sentences.join(' '), calm: true };
};

function findKeyword(code: string, heads: RegExp, name: string): string | undefined {
  return [...code.matchAll(heads)].find(({ 0: head, 1: keyword = '', index }) => {
    const rest = code.slice(index + head.length);
    const declarators = keyword in REMEDIES ? [rest] : splitDeclarators(rest);
    return declarators.some((each) => NAME.exec(each.trimStart())?.[0] === name);
  })?.[1];
}

/** `a: Map<K, V>, b: string; …` gives `a: Map` and `b: string`. */
function splitDeclarators(code: string): string[] {
  const statement = outsideBrackets(code).split(/;|(?<![,:|&=\s])\s*\n(?!\s*[,|&])/, 1)[0] ?? '';
  return statement.split(',');
}

/** The code up to the end of the block that it is in, less all that is in brackets. */
function outsideBrackets(code: string): string {
  let depth = 0;
  let kept = '';
  for (const [token] of code.matchAll(/=>|[^=()[\]{}<>]+|[^]/g)) {
    if ('([{<'.includes(token)) depth += 1;
    else if (')]}>'.includes(token)) {
      depth -= 1;
      if (depth < 0) break;
      if (depth === 0) kept += '()';
    } else if (depth === 0) kept += token;
  }
  return kept;
}
