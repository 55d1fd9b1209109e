import { offsetAt } from '../../../snippet/position.ts';
import { scan } from '../scan.ts';
import type { Mend, Rule } from '../types.ts';
import { declares, initialValue, mendOf, replaceMatch } from './code.ts';

interface Found {
  match: RegExpExecArray;
  code: string;
  text: string;
}

interface Habit {
  /** Code that TypeScript refuses. The error must be in it, or at the token that follows it. */
  pattern: RegExp;
  advice: string;
  when?(found: Found): boolean;
  mend?(found: Found): Mend | undefined;
}

const HASH_COMMENT = /(?<![.#])#(?![\w$]).*/g;
const HASH_COMMENT_OR_WORD = /(?<![.#])#(?![\w$]).*|(?<=(?:^|;)[ \t]*)#(?!!).*/gm;
const EMPTY_IS_TRUE = 'Unlike in Python, an empty array or object counts as true.';

/** A statement that starts with `head`, to the end of its line. */
const statement = (head: string): RegExp =>
  new RegExp(String.raw`(?<=(?:^|[{};):])[ \t]*)(?:${head}).*`, 'gm');
const source = ({ match, text }: Found): string =>
  text.slice(match.index, match.index + match[0].length);
const swap = ({ match }: Found, old: RegExp, text: string): Mend => {
  const { 0: word, index } = old.exec(match[0])!;
  const start = match.index + index;
  return { label: `Use ${text}`, edits: [{ start, end: start + word.length, text }] };
};

/** The two languages agree on whether a boolean, a number or a string is true. */
function isScalar(code: string, operand: string): boolean {
  const literal = /^(?:true|false|-?[\d.]+|"+)(?:\s*(?:[;,]|$))/;
  return literal.test(operand) || literal.test(initialValue(code, operand));
}

function mendLogic(found: Found, operator: string): Mend | undefined {
  const { match, code } = found;
  const left = code.slice(code.lastIndexOf('\n', match.index) + 1, match.index) + match[1];
  const compared = /(?:[=!]=|\s[<>]=?)\s*-?[\w$."]+$/.test(left);
  const certain = (compared || isScalar(code, match[1] ?? '')) && !/\bnot\b|\?\?/.test(left);
  return certain ? swap(found, /(?:and|or)$/, operator) : undefined;
}

/** Not a tagged template, and not a declaration that lacks its `=`. */
function isPrefix(found: Found): boolean {
  const before = found.code.slice(0, found.match.index);
  return /^\w+["']/.test(source(found)) && !/\b(?:const|let|var)\s+$/.test(before);
}

/** Only fields that are plain names: anything more is Python, which may mean something else. */
function mendFormatString(found: Found): Mend | undefined {
  const body = /^f(["'])((?:(?!\1)[^{}`$\\]|\\[nt]|\{[a-z_][\w.]*\})*)\1$/i.exec(
    source(found),
  )?.[2];
  if (body === undefined) return undefined;
  const template = `\`${body.replaceAll('{', '${')}\``;
  return mendOf('Use a template literal', [replaceMatch(found.match, template)]);
}

const HABITS: Habit[] = [
  {
    pattern: /"{3,}/g,
    when: (found) => /^(?:"""|''')/.test(source(found)),
    advice:
      'There are no triple quotes. A string of several lines goes in backticks, and a docstring is a `/** … */` comment above the declaration.',
  },
  {
    pattern: statement(String.raw`(?:async\s+)?def\s+__init__\b`),
    advice:
      'In place of `def __init__(self, x):`, write `constructor(x: number) { … }`. The object is `this`, which is not a parameter.',
  },
  {
    pattern: statement(String.raw`(?:async\s+)?def\s+\w+\s*\(\s*(?:self|cls)\b`),
    advice:
      'A method has no `def`, no `function` and no `self`: write `area(): number { … }` inside the class, and call the object `this`.',
  },
  {
    pattern: statement(String.raw`(?:async\s+)?def\s+\w+\s*\(`),
    advice:
      'In place of `def`, write `function`, with the body in braces: `function double(x: number) { return x * 2; }`. A method in a class needs no keyword.',
  },
  {
    pattern: statement(String.raw`class\s+\w+\s*[(:]`),
    advice:
      'A class has its body in braces, and names its base with `extends`: `class Dog extends Animal { … }`.',
  },
  {
    pattern: statement(String.raw`elif\b(?!\s*[=.])`),
    advice: 'In place of `elif`, write `else if (condition) { … }`.',
    mend: (found) =>
      /^elif\s*\(.*\)\s*\{/.test(found.match[0]) ? swap(found, /elif/, 'else if') : undefined,
  },
  {
    pattern: /(?<=\}\s*)except\b.*|^[ \t]*(?:except\b.*|try|finally):[ \t]*$|(?<![\w$.])try:/gm,
    advice:
      'Write `try { … } catch (error) { … } finally { … }`. There is no `except`: one `catch` takes every error, and `error instanceof RangeError` tells them apart.',
  },
  {
    pattern: statement(String.raw`for\s+(?!await\b)[\w, ]+\sin\b`),
    advice:
      'Write `for (const item of items) { … }`, with `of`: `in` would give the keys. To count, write `for (let i = 0; i < n; i++) { … }`.',
  },
  {
    pattern: /(?<=[\w)\]"][ \t]+)(?<!\b(?:else|do)\s+)for\s+(?!await\b)[\w, ()]+\sin\s/g,
    advice:
      'There are no comprehensions. Write `items.filter((x) => x > 0).map((x) => x * 2)`, and pass pairs to `Object.fromEntries` to make an object.',
  },
  {
    pattern: /(?<=[\w)\]"][ \t]+)(?<!\belse\s+)if\b[^{};\n]+\belse\b/g,
    advice: 'In place of `a if condition else b`, write `condition ? a : b`.',
  },
  {
    pattern: statement(String.raw`with\s[^\n]*(?:\sas\s|:)`),
    advice:
      'There is no `with` block for resources. Write `try { … } finally { … }`, or `using name = value;` for a value with a `[Symbol.dispose]` method.',
  },
  {
    pattern: /(?<![\w$.])(?:(?:if|while)\b[^{?\n]*(?::[ \t]*$|\):)|else[ \t]*:(?![^\n]*,))/gm,
    advice:
      'A condition goes in parentheses and a block in braces, with no colon: `if (x > 0) { … } else { … }`, or `while (x > 0) { … }`.',
  },
  {
    pattern: statement(String.raw`(?:if|while)[ \t]+[\w!"]`),
    advice: 'A condition goes in parentheses: `if (x > 0) { … }`, or `while (x > 0) { … }`.',
  },
  {
    pattern: statement(String.raw`match\s+[\w.]+\s*:`),
    advice: 'In place of `match`, write `switch (value) { case 1: … break; default: … }`.',
  },
  {
    pattern: statement(
      String.raw`from\s+[\w.]+\s+import\b|import\s+[\w.]+(?:\s+as\s+\w+)?;?[ \t]*$`,
    ),
    advice:
      "Python’s modules are not here. `Math`, `JSON`, `Date`, `RegExp`, `Map` and `Set` need no import, and a package is imported like this: `import { produce } from 'immer'`.",
  },
  {
    pattern: /(?<![\w$.])raise[ \t]+\w/g,
    advice: "In place of `raise`, write `throw new Error('message')`.",
  },
  {
    pattern: /(?<![\w$.])del[ \t]+\w/g,
    advice:
      'In place of `del`, write `delete object.key` for a property, `items.splice(index, 1)` for an array’s item, or `map.delete(key)`.',
  },
  {
    pattern: /(?<![\w$.])assert[ \t]+[\w"!]/g,
    advice:
      "There is no `assert` statement. Write `if (!condition) throw new Error('why')`, or `console.assert(condition)`, which prints but does not throw.",
  },
  {
    pattern: statement(String.raw`(?:global|nonlocal)[ \t]+\w`),
    advice:
      'There is no `global` or `nonlocal`. A function can assign to any outer variable that is declared with `let`.',
  },
  {
    pattern: /(?<![\w$.])print[ \t]+[\w"]/g,
    advice: 'In place of `print`, write `console.log(value)`.',
  },
  {
    pattern: /(?<![\w$.])lambda\b[\w \t,*=]*:/g,
    advice: 'In place of `lambda x: x * 2`, write an arrow function: `(x) => x * 2`.',
  },
  {
    pattern: /(?<![\w$.])(?:r?f|fr)"+/gi,
    when: isPrefix,
    advice:
      'In place of an f-string, write a template literal: the text in backticks, with `${name}` for each value. For `{x:.2f}`, write `${x.toFixed(2)}`.',
    mend: mendFormatString,
  },
  {
    pattern: /(?<![\w$.])(?:[rub]|rb|br)"+/gi,
    when: isPrefix,
    advice:
      'Strings take no prefix. For raw text, put `String.raw` before a string in backticks; for a pattern, write `/\\d+/`; for bytes, `new TextEncoder().encode(text)`.',
  },
  {
    pattern: /(?<![\w$])[\w$]*[ \t]+not[ \t]+in\b/g,
    advice:
      'In place of `not in`, write `!items.includes(x)` for an array or a string, `!items.has(x)` for a `Set` or a `Map`, or `!(key in object)`.',
  },
  {
    // After `):` or `asserts`, `is` belongs to a type predicate.
    pattern: /(?<![\w$]|\)\s*:\s*|asserts\s+)(?:[\w$]+|[)\]"])[ \t]+is[ \t]+(?:not\b)?/g,
    advice:
      'In place of `is` and `is not`, write `===` and `!==`. For `x is None`, write `x == null`, which is true for both `null` and `undefined`.',
    mend({ match, code }) {
      const start = match.index + match[0].search(/(?<=\s)is\b/);
      const test = /^is\s+(not\s+)?(?:None|null)\b/.exec(code.slice(start));
      if (!test || declares(code, 'None')) return undefined;
      const text = test[1] ? '!= null' : '== null';
      return mendOf(`Use ${text}`, [{ start, end: start + test[0].length, text }]);
    },
  },
  {
    pattern: /(?<![\w$.])([\w$.]+|"+|[)\]])\s+and\b/g,
    advice: `In place of \`and\`, write \`&&\`. ${EMPTY_IS_TRUE}`,
    when: ({ code }) => !declares(code, 'and'),
    mend: (found) => mendLogic(found, '&&'),
  },
  {
    pattern: /(?<![\w$.])([\w$.]+|"+|[)\]])\s+or\b/g,
    advice: `In place of \`or\`, write \`||\`. ${EMPTY_IS_TRUE}`,
    when: ({ code }) => !declares(code, 'or'),
    mend: (found) => mendLogic(found, '||'),
  },
  {
    pattern: /(?<![\w$.])not[ \t]+(?=([\w$"]+)(\s*(?:[);]|$))?)/gm,
    advice: `In place of \`not x\`, write \`!x\`, with parentheses around a comparison. ${EMPTY_IS_TRUE}`,
    mend: (found) =>
      found.match[2] !== undefined && isScalar(found.code, found.match[1] ?? '')
        ? swap(found, /not\s+/, '!')
        : undefined,
  },
  {
    pattern: /\)\s*->\s/g,
    advice:
      'A return type follows a colon, as in `function area(): number { … }`. An arrow function, or its type, has `=>`.',
  },
  {
    pattern: /(?<=[(,{]\s*)\*\*[a-z_]/gi,
    advice:
      'There is no `**kwargs`. Take one object, as in `function f(options: Record<string, unknown>)`, and spread an object into another with `{ ...options }`.',
  },
  {
    pattern: /(?<=[(,[]\s*)\*[a-z_]\w*(?!\w|\s*\()/gi,
    advice:
      'In place of `*args`, write `...args`, both to collect arguments and to spread an array.',
    mend: (found) => swap(found, /\*/, '...'),
  },
  {
    pattern: /(?<=[\w$)\]"])\[[^[\]?{}\n]*:[^[\]?{}\n]*\]/g,
    advice:
      'There is no slice syntax. In place of `items[1:3]`, write `items.slice(1, 3)`; in place of `items[::-1]`, write `items.toReversed()`.',
    mend(found) {
      const [, from, to] = /^\[(-?\d+)?:(-?\d+)?\]$/.exec(source(found)) ?? [];
      // A slice that is assigned to needs `splice`.
      const rest = found.code.slice(found.match.index + found.match[0].length);
      if ((from ?? to) === undefined || /^\s*=(?!=)/.test(rest)) return undefined;
      const call = `.slice(${from ?? 0}${to ? `, ${to}` : ''})`;
      return mendOf('Use slice', [replaceMatch(found.match, call)]);
    },
  },
  {
    pattern: /\(\s*\w+\s*:=/g,
    advice:
      'There is no `:=`. Declare the name first with `let`; `(name = value)` is then a value.',
  },
];

/** Python's syntax, where a parser has stopped at it. */
export const pythonSyntax: Rule = (fault) => {
  const { kind, language, position, text } = fault;
  if (language !== 'typescript' || kind !== 'syntax' || !position) return undefined;
  const offset = offsetAt(text, position);
  const scanned = scan(fault).code;
  const blamed = ({ 0: found, index }: RegExpExecArray): boolean =>
    index <= offset && scanned.slice(index + found.length, offset).trim() === '';

  // `#name` is a private name, if there is a class for it to be in.
  const hash = /\bclass\b/.test(scanned) ? HASH_COMMENT : HASH_COMMENT_OR_WORD;
  const comments = [...scanned.matchAll(hash)];
  if (comments.some(({ 0: { length }, index }) => index <= offset && offset <= index + length)) {
    const edits = comments.map(({ index }) => ({ start: index, end: index + 1, text: '//' }));
    return { text: 'A comment starts with `//`, not with `#`.', mend: mendOf('Use //', edits) };
  }

  const code = scanned.replace(hash, ({ length }) => ' '.repeat(length));
  for (const { pattern, advice, when, mend } of HABITS) {
    const match = [...code.matchAll(pattern)].find(blamed);
    const found = match && { match, code, text };
    if (!found || when?.(found) === false) continue;
    const keyword = /^(?:def|elif|except|raise|del|assert|print|lambda|not|match)\b/.exec(match[0]);
    if (!keyword || !ownsWord(code, keyword[0])) return { text: advice, mend: mend?.(found) };
  }
  return undefined;
};

/** `elif (x) {` looks like a method, so for Python's keywords only a plain declaration counts. */
function ownsWord(code: string, word: string): boolean {
  return new RegExp(String.raw`\b(?:const|let|var|function)\s+${word}\b`).test(code);
}
