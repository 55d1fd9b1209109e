import { missingName } from '../fault.ts';
import { scan } from '../scan.ts';
import type { Advice, Fault, Mend, Rule } from '../types.ts';
import { CONSTANTS, DECORATORS, EXCEPTIONS, FUNCTIONS, MODULES, TYPES } from './built-ins.ts';
import {
  bracketed,
  byName,
  declares,
  escapeName,
  mendOf,
  openBracket,
  replaceMatch,
} from './code.ts';

interface Use {
  name: string;
  code: string;
  /** Every mention of the name, other than as a member. */
  mentions: RegExpExecArray[];
  offset: number;
  /** The code on either side of the mention. */
  before: string;
  after: string;
}

const ASSIGNED = /^\s*=(?![=>])/;
const STATEMENT_START = /(?:^|[;{}\n])[ \t]*$/;

/** A name that TypeScript lacks, because Python has it built in or needs no declaration of it. */
export const pythonNames: Rule = (fault) => {
  const name = missingName(fault);
  if (!name) return undefined;
  const uses = usesOnLine(name, fault);
  if (uses.some(isKeywordArgument)) {
    return {
      text: 'There are no keyword arguments. Pass the values in order, or have the function take one object and call it as `f({ size: 2 })`.',
    };
  }
  if (!uses[0] || declares(uses[0].code, name)) return undefined;
  return uses.map((use) => undeclared(use, fault) ?? builtIn(use)).find(Boolean);
};

/** The engines disagree about the column of a run-time error, so only its line is trusted. */
function usesOnLine(name: string, fault: Fault): Use[] {
  const { code } = scan(fault);
  const pattern = String.raw`(?<![\w$#]|(?<!\.\.)\.)${escapeName(name)}(?![\w$])`;
  const mentions = [...code.matchAll(new RegExp(pattern, 'g'))];
  const lines = code.split('\n');
  const line = fault.position?.line;
  const from = line ? lines.slice(0, line - 1).join('\n').length : 0;
  const to = lines.slice(0, line).join('\n').length;
  const near = mentions.filter(({ index }) => index >= from && index < to);
  // A decorator runs at the end of its class.
  const decorators = mentions.filter(({ index }) => code[index - 1] === '@');
  return (near.length > 0 ? near : decorators).slice(0, 10).map(({ index }) => ({
    name,
    code,
    mentions,
    offset: index,
    before: code.slice(Math.max(0, index - 200), index),
    after: code.slice(index + name.length, index + name.length + 200),
  }));
}

function isKeywordArgument({ code, offset, before, after }: Use): boolean {
  if (!ASSIGNED.test(after) || !/[(,]\s*$/.test(before)) return false;
  const open = openBracket(code, offset);
  const callee = code.slice(Math.max(0, open - 40), open);
  const parameters = /^[^()]*\)\s*(?:[:{]|=>)/.test(after);
  const called = /[\w$]$/.test(callee) && !/\b(?:if|for|while|switch|return)$/.test(callee);
  return code[open] === '(' && called && !parameters;
}

function undeclared(use: Use, { message }: Fault): Advice | undefined {
  const { name, code, mentions, offset, before, after } = use;
  if (/\bfor\s*\(\s*$/.test(before) && /^\s+(?:in|of)\b/.test(after)) {
    return {
      text: `A loop declares its variable: write \`for (const ${name} of items)\`. With \`in\` it would get the keys, not the items.`,
    };
  }
  // A near miss of the reader's own name, a browser's handler and CommonJS are other faults.
  const suggested = /Did you mean '(.+?)'/.exec(message)?.[1];
  if ((suggested && declares(code, suggested)) || /^(?:on[a-z]{4,}|exports)$/.test(name)) {
    return undefined;
  }
  if (
    TYPES.has(name) &&
    /(?:^|\n)[ \t]*\w+:[ \t]*$/.test(before) &&
    /^(?:\[.*\])?\s*=/.test(after)
  ) {
    return {
      text: 'A variable is declared with `const` or `let`, and has one of TypeScript’s types: `const size: number = 1`.',
    };
  }
  if (!STATEMENT_START.test(before)) return undefined;
  if (/^(?:[ \t]*,[ \t]*\w+)+\s*=(?![=>])/.test(after)) {
    return { text: 'To unpack values, declare the names in brackets: `const [a, b] = [1, 2]`.' };
  }
  if (!ASSIGNED.test(after)) return undefined;
  const changed = mentions.slice(1).some(({ index }) => {
    const around = code.slice(index - 2, index + name.length + 8).replace(name, '@');
    return /@\s*(?:[-+*/%&|?^]*=(?![=>])|\+\+|--)|(?:\+\+|--)@/.test(around);
  });
  const keyword = changed ? 'let' : 'const';
  // In a block, a declaration might not reach the other uses. With no other use, it may be a typo.
  const certain =
    mentions.length > 1 && mentions[0]?.index === offset && openBracket(code, offset) < 0;
  return {
    text: `Assigning does not create a variable, as it does in Python. If \`${name}\` is new, declare it with \`const\`, or with \`let\` if it will change.`,
    mend: certain
      ? mendOf(`Declare with ${keyword}`, [{ start: offset, end: offset, text: `${keyword} ` }])
      : undefined,
  };
}

function builtIn(use: Use): Advice | undefined {
  const { name, before, after } = use;
  const instead = (python: string, typescript: string | undefined): Advice | undefined =>
    typescript ? { text: `In place of Python’s \`${python}\`, write ${typescript}.` } : undefined;
  if (before.endsWith('@')) return instead(`@${name}`, DECORATORS.get(name));
  const constant = CONSTANTS.get(name);
  if (constant) {
    const advice = instead(name, `\`${constant}\``);
    return advice && { ...advice, mend: mendConstant(use, constant) };
  }
  const error = EXCEPTIONS.get(name);
  if (error) {
    return {
      text: `There is no \`${name}\`. The nearest is \`${error}\`, as in \`throw new ${error}('why')\`, or declare \`class ${name} extends Error {}\`.`,
    };
  }
  if (name === 'pass' && STATEMENT_START.test(before) && /^[ \t]*(?:[;}\n]|$)/.test(after)) {
    return { text: 'There is no `pass`. An empty block is just `{}`.' };
  }
  if (name === '__name__') {
    return { text: 'There is no `__name__`. A snippet runs from its top, so call `main()` there.' };
  }
  if (/^\.\w/.test(after)) return instead(name, MODULES.get(name));
  const advice = /^\s*\(/.test(after) ? instead(name, FUNCTIONS.get(name)) : undefined;
  return advice && { ...advice, mend: mendCalls(use) };
}

/** Not as a key, a shorthand property or a return type, where the new word would mean another thing. */
function mendConstant({ name, code, mentions }: Use, text: string): Mend | undefined {
  const values = mentions.filter(({ index }) => {
    const before = code.slice(Math.max(0, index - 200), index);
    const key = /[{,]\s*$/.test(before) && code[openBracket(code, index)] === '{';
    return !key && !/\):\s*$/.test(before) && !ASSIGNED.test(code.slice(index + name.length));
  });
  return mendOf(
    `Use ${text}`,
    values.map((match) => replaceMatch(match, text)),
  );
}

const RENAMED = byName({ print: 'console.log', abs: 'Math.abs' });

function mendCalls({ name, code, mentions }: Use): Mend | undefined {
  const text = RENAMED.get(name);
  if (!text) return undefined;
  const calls = mentions.filter(({ index }) => {
    const open = index + name.length;
    return code[open] === '(' && !/(?:^|,)\s*\w+\s*=(?![=>])/.test(bracketed(code, open));
  });
  return mendOf(
    `Use ${text}`,
    calls.map((match) => replaceMatch(match, text)),
  );
}
