import ts from 'typescript';
import type { Excerpt } from '../../shared/types.ts';
import { descendants, isForMessages, leadsTo, namesIn, readAssertion } from './assertions.ts';

/** A branch or a loop's body that a statement is inside. */
export interface Scope {
  owner: ts.Node;
  body: ts.Node;
}

export interface Place {
  run: ts.Node;
  /** What the check calls its `expect` parameter. */
  expect: string;
  /** Outermost first, starting with the body of `run`. */
  scopes: Scope[];
  statement: ts.Node;
  loopNames: string[];
}

/** A longer constant at the top of the file would crowd out the check's own lines. */
const MAX_CONSTANT_LINES = 6;

export function statementsOf(body: ts.Node): readonly ts.Node[] {
  return ts.isBlock(body) ? body.statements : [body];
}

/** A `finally` is left out: it runs after a throw, and would hide where that came from. */
export function bodiesOf(node: ts.Node): ts.Node[] {
  if (ts.isIterationStatement(node, false)) return [node.statement];
  if (ts.isIfStatement(node)) return [node.thenStatement, node.elseStatement ?? []].flat();
  if (ts.isTryStatement(node)) return [node.tryBlock, node.catchClause?.block ?? []].flat();
  return [];
}

/** Takes the indentation that they share off all the lines but the first. */
export function dedent(text: string): string {
  const [first = '', ...rest] = text.trim().split('\n');
  const lines = rest.filter((line) => line.trim() !== '');
  const shared = Math.min(...lines.map((line) => line.search(/\S/)));
  return [first, ...lines.map((line) => line.slice(shared))].join('\n');
}

/** The lines that a check has run when it fails at a statement. */
export function writeExcerpt({ run, expect, scopes, statement, loopNames }: Place): Excerpt {
  const source = run.getSourceFile();
  const assertion = readAssertion(statement, expect);
  const failing = assertion?.subject ?? statement;
  const tallies = talliesIn(run);
  const shown: ts.Node[] = [failing];

  /** A statement that ran to its end, less the assertions that say nothing of this failure. */
  function passed(node: ts.Node): string {
    if (isForMessages(node, expect)) return '';
    const earlier = ts.isStatement(node) ? readAssertion(node, expect) : undefined;
    if (earlier) {
      if (!earlier.subject || !leadsTo(earlier, failing, tallies)) return '';
      shown.push(earlier.subject);
      const note = earlier.keptAs ? ` // throws ${earlier.keptAs}` : earlier.throws && ' // throws';
      return `${asStatement(earlier.subject, indentOf(node))}${note ?? ''}`;
    }
    const hasBody = ts.isIterationStatement(node, false) || ts.isIfStatement(node);
    if (
      hasBody &&
      bodiesOf(node)
        .flatMap(statementsOf)
        .every((part) => !passed(part))
    )
      return '';
    if (ts.isIdentifier(node)) shown.push(node);
    return upTo(node, node.end);
  }

  function upTo(node: ts.Node, end: number): string {
    let text = '';
    let from = node.getStart();
    node.forEachChild((child) => {
      if (child.getStart() >= end) return;
      text += source.text.slice(from, child.getStart());
      text += child.end > end ? upTo(child, end) : passed(child);
      from = Math.min(child.end, end);
    });
    return text + source.text.slice(from, end);
  }

  const before: string[] = [];
  scopes.forEach(({ body }, depth) => {
    const inner = scopes[depth + 1];
    const current = inner?.owner ?? statement;
    for (const earlier of statementsOf(body).filter(({ end }) => end <= current.pos)) {
      before.push(reindent(passed(earlier), indentOf(earlier), depth));
    }
    if (!inner) return;
    const opening = `${upTo(current, inner.body.getStart()).trimEnd()} {`;
    before.push(reindent(opening, indentOf(current), depth));
  });

  const depth = scopes.length - 1;
  const code = assertion
    ? assertion.subject && asStatement(failing, 0)
    : reindent(passed(statement) || statement.getText(), indentOf(statement), 0);
  const note = assertion ? `should ${assertion.wanted}` : 'the check failed here';
  const line = `${code ?? ''} // ${note}`.trim();
  return {
    before: [...constantsFor([...shown, statement], source), ...before].filter(Boolean).join('\n'),
    failing: line.replace(/^/gm, '  '.repeat(depth)),
    after: scopes
      .slice(1)
      .map((_, index) => `${'  '.repeat(depth - 1 - index)}}`)
      .join('\n'),
    loopNames,
  };
}

function indentOf(node: ts.Node): number {
  const { text } = node.getSourceFile();
  return text.slice(text.lastIndexOf('\n', node.getStart()) + 1).search(/\S/);
}

/** Moves text whose later lines stand at `indent` to a depth of its own. */
function reindent(text: string, indent: number, depth: number): string {
  return text
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => '  '.repeat(depth) + line.slice(Math.min(indent, line.search(/\S/))))
    .join('\n');
}

function asStatement(node: ts.Node, indent: number): string {
  const text = reindent(node.getText(), indentOf(node), 0);
  return `${text.replaceAll('\n', `\n${' '.repeat(indent)}`)}${ts.isBlock(node) ? '' : ';'}`;
}

/** A `let`, or an array that starts empty. */
function talliesIn(run: ts.Node): string[] {
  return descendants(run)
    .filter(ts.isVariableDeclaration)
    .filter(({ parent, initializer }) => {
      const isLet = (parent.flags & ts.NodeFlags.Let) !== 0 && !ts.isForStatement(parent.parent);
      return isLet || initializer?.getText() === '[]';
    })
    .map(({ name }) => name.getText());
}

/** The short pieces of data at the top of the file that the lines mention. */
function constantsFor(shown: ts.Node[], source: ts.SourceFile): string[] {
  const names = shown.flatMap(namesIn);
  return source.statements
    .filter(ts.isVariableStatement)
    .filter(({ declarationList }) =>
      declarationList.declarations.some(
        ({ name, initializer }) =>
          names.includes(name.getText()) && !ts.isFunctionLike(initializer),
      ),
    )
    .map((statement) => statement.getText())
    .filter((text) => text.split('\n').length <= MAX_CONSTANT_LINES);
}
