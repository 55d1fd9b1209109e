/** Advice on type errors. It runs beside the type checker, so its rules may use the parse. */
import ts from 'typescript';
import { isRelative } from '../../compiler/shared/files/paths.ts';
import { cannotImport } from '../../packages/shared/names.ts';
import { advise, firstAdvice } from './advise.ts';
import type { CheckerRule } from './checker-fault.ts';
import { missingName } from './fault.ts';
import { TYPED_HABITS } from './habits/typed.ts';
import { describeAbsent } from './rules/absent-names.ts';
import type { Advice, Fault } from './types.ts';

const ADD_DOM = 'In the playground, Options can add the DOM’s types.';

const NO_SUCH_FILE =
  'No file has this name. A comment such as `// @filename: shapes.ts` starts one.';

const NOT_FOUND = [2307, 2732, 2792];

/** The errors that tell the reader to install types or set an option, and what is true instead. */
const TRUTHS: [codes: number[], truth: string | undefined][] = [
  [[1202], "A snippet is an ES module, so write `import name from '…'` instead."],
  [[1203], 'A snippet is an ES module, so write `export default` instead.'],
  [[2550], 'The editor already has the types of the newest JavaScript.'],
  [
    [2582, 2593],
    'If you meant a test runner’s, the sandbox has none. `console.assert` checks a value.',
  ],
  [[2583, 2585], 'The sandbox does not provide this value.'],
  [
    [2812],
    `Snippets run in a sandbox with no page, so a page’s types are not declared. ${ADD_DOM}`,
  ],
  // These are about imports and names, which have rules of their own.
  [[...NOT_FOUND, 2580, 2581, 2584, 2591, 2592, 2867, 2868], undefined],
];

const UNFOLLOWABLE =
  / ?(?:Do you need to (?:install|change)|Try changing the 'lib'|Try `npm i|Consider using '(?:--|import |export default)|Did you mean to set the).*$/;

function truthAbout(code: number): (typeof TRUTHS)[number] | undefined {
  return TRUTHS.find(([codes]) => codes.includes(code));
}

/** The checker's message, less any advice that cannot be followed here. */
export function followableMessage({ code, messageText }: ts.Diagnostic): string {
  const message = ts.flattenDiagnosticMessageText(messageText, '\n');
  return truthAbout(code) ? message.replace(UNFOLLOWABLE, '') : message;
}

/** A missing type does not stop the run, and has a different cure from a missing value. */
const absentTypes: CheckerRule = (fault) => {
  const name = missingName(fault);
  const inType = ts.findAncestor(fault.node, ts.isTypeReferenceNode) !== undefined;
  // A plain word, such as `Node` or `Request`, may well be the reader's own.
  if (!name || !inType || /^.[a-z]*$/.test(name) || !describeAbsent(name)) return undefined;
  const cure = /^(?:HTML|SVG|CSS|DOM|WebGL)|(?:Event|Element)$/.test(name) ? ` ${ADD_DOM}` : '';
  return {
    text: `The sandbox has no \`${name}\`, so its type is not declared. The code still runs, and a type of your own can describe the parts that you use.${cure}`,
  };
};

const absentModules: CheckerRule = ({ code, node }) => {
  if (!NOT_FOUND.includes(code) || !ts.isStringLiteralLike(node)) return undefined;
  return { text: isRelative(node.text) ? NO_SUCH_FILE : cannotImport(node.text) };
};

const fixedSettings: CheckerRule = ({ code }) => {
  const text = truthAbout(code)?.[1];
  return text ? { text } : undefined;
};

const RULES: CheckerRule[] = [...TYPED_HABITS, absentTypes, absentModules, advise, fixedSettings];

export function adviseOnDiagnostic(
  diagnostic: ts.Diagnostic,
  kind: 'syntax' | 'type',
  checker: ts.TypeChecker,
): Advice | undefined {
  const { file, start = 0, length = 0, code } = diagnostic;
  if (!file) return undefined;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const fault: Fault = {
    language: 'typescript',
    text: file.text,
    kind,
    message: followableMessage(diagnostic),
    position: { line: line + 1, column: character + 1 },
  };
  if (kind === 'syntax') return advise(fault);
  const node = nodeAt(file, start);
  return firstAdvice(RULES, { ...fault, code, node, end: start + length, checker });
}

export function nodeAt(file: ts.SourceFile, offset: number): ts.Node {
  for (let node: ts.Node = file; ;) {
    const inner: ts.Node | undefined = node.forEachChild((child) =>
      child.pos <= offset && offset < child.end ? child : undefined,
    );
    if (!inner) return node;
    node = inner;
  }
}
