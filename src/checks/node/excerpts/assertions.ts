import ts from 'typescript';

/** A statement of a check that tests something, in the terms that a learner is shown. */
export interface Assertion {
  /** The code under test. A bare `expect.fail` has none. */
  subject?: ts.Node;
  /** Completes "should …". */
  wanted: string;
  throws?: true;
  /** It is an `if` that leads to `expect.fail`. */
  guards?: true;
  /** The name that `const error = expect.throws(…)` declares. */
  keptAs?: string;
}

const { SyntaxKind } = ts;

/** `expect` is the name that the check gives its second parameter. */
export function readAssertion(node: ts.Node, expect: string): Assertion | undefined {
  if (ts.isExpressionStatement(node) || ts.isReturnStatement(node) || ts.isVoidExpression(node)) {
    return node.expression && readAssertion(node.expression, expect);
  }
  if (ts.isIfStatement(node)) {
    const isGuard = !node.elseStatement && onlyFails(node.thenStatement, expect);
    return isGuard ? { ...opposite(node.expression), guards: true } : undefined;
  }
  if (ts.isVariableStatement(node)) {
    const [first, second] = node.declarationList.declarations;
    const call = !second && first?.initializer && readAssertion(first.initializer, expect);
    return call ? { ...call, keptAs: first.name.getText() } : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const [, subject, expected] = node.arguments;
  switch (node.expression.getText()) {
    case `${expect}.equal`:
      return { subject, wanted: `be ${oneLine(expected)}` };
    case `${expect}.same`: {
      const isNamed = expected && ts.isIdentifier(expected) && expected.text !== 'undefined';
      return { subject, wanted: `be ${oneLine(expected)}${isNamed ? ' itself' : ''}` };
    }
    case `${expect}.throws`: {
      const action = subject && ts.isArrowFunction(subject) ? unwrap(subject.body) : subject;
      const when = action === subject ? ' when it is called' : '';
      const wanted = `throw${expected ? ` ${oneLine(expected)}` : ''}${when}`;
      return { subject: action, wanted, throws: true };
    }
    case `${expect}.fail`:
      return { wanted: 'not get this far' };
    default:
      return undefined;
  }
}

/** Whether a branch does no more than choose a message and fail with it. */
function onlyFails(node: ts.Statement, expect: string): boolean {
  const last = ts.isBlock(node) ? node.statements.at(-1) : node;
  const assertion = last && readAssertion(last, expect);
  return assertion !== undefined && assertion.subject === undefined;
}

/** A guard fails when its condition holds, so what it wants is the opposite. */
function opposite(condition: ts.Expression): Assertion {
  if (ts.isPrefixUnaryExpression(condition) && condition.operator === SyntaxKind.ExclamationToken) {
    return { subject: unwrap(condition.operand), wanted: 'be true' };
  }
  if (ts.isBinaryExpression(condition)) {
    const { left: subject, operatorToken, right } = condition;
    const verb = OPPOSITES[operatorToken.getText()];
    if (verb) return { subject, wanted: `${verb} ${oneLine(right)}` };
  }
  return { subject: condition, wanted: 'be false' };
}

const OPPOSITES: Record<string, string> = {
  '!==': 'be',
  '===': 'not be',
  '>': 'be at most',
  '<': 'be at least',
};

function unwrap(node: ts.Node): ts.Node {
  if (ts.isParenthesizedExpression(node)) return unwrap(node.expression);
  const [only, second] = ts.isBlock(node) ? node.statements : [];
  return only && !second && ts.isExpressionStatement(only) ? only.expression : node;
}

function oneLine(node: ts.Node | undefined): string {
  return (node?.getText() ?? '').replace(/,\n\s*(?=[\])}])/g, '\n').replace(/\s*\n\s*/g, ' ');
}

export function descendants(node: ts.Node): ts.Node[] {
  const found = [node];
  node.forEachChild((child) => void found.push(...descendants(child)));
  return found;
}

/** The variables that some code mentions. */
export function namesIn(node: ts.Node): string[] {
  return descendants(node)
    .filter(ts.isIdentifier)
    .filter((name) => !ts.isPropertyAccessExpression(name.parent) || name.parent.name !== name)
    .map(({ text }) => text);
}

/** Whether a statement declares text that only the check's messages use. */
export function isForMessages(node: ts.Node, expect: string): boolean {
  const [first, second] = ts.isVariableStatement(node) ? node.declarationList.declarations : [];
  if (!first?.initializer || second) return false;
  const { name, initializer } = first;
  if (!ts.isTemplateLiteral(initializer) && !ts.isConditionalExpression(initializer)) return false;
  const isMessage = ({ parent, pos }: ts.Node): boolean =>
    parent !== undefined &&
    ts.isCallExpression(parent) &&
    parent.arguments[0]?.pos === pos &&
    parent.expression.getText().startsWith(`${expect}.`);
  return descendants(node.parent)
    .filter((use) => use !== name && ts.isIdentifier(use) && use.text === name.getText())
    .every((use) => ts.findAncestor(use, isMessage));
}

const WRITERS = /^(?:Reflect|Object)\.(?:set|assign|define|delete|freeze)/;

function writes(node: ts.Node): boolean {
  if (ts.isCallExpression(node)) return WRITERS.test(node.expression.getText());
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return [SyntaxKind.PlusPlusToken, SyntaxKind.MinusMinusToken].includes(node.operator);
  }
  return ts.isDeleteExpression(node);
}

/**
 * Whether the code in an assertion that passed may have led to a later failure, so that the lines
 * would mislead without it. `tallies` are the variables in which the check counts or logs calls.
 */
export function leadsTo(earlier: Assertion, failing: ts.Node, tallies: string[]): boolean {
  const { subject, throws, guards, keptAs } = earlier;
  if (!subject || ts.isIdentifier(subject)) return false;
  if (keptAs || descendants(subject).some(writes)) return true;
  if (guards) return false;
  const names = namesIn(failing);
  const used = namesIn(subject);
  const isTally = (name: string): boolean => tallies.includes(name);
  if (used.some(isTally)) return false;
  if (names.some(isTally) || subject.getText() === failing.getText()) return true;
  const acts = throws || (ts.isCallExpression(subject) && !ts.isCallExpression(failing));
  return acts && used.some((name) => names.includes(name));
}
