import MagicString from 'magic-string';
import ts from 'typescript';
import { placeOfClaim } from '../../shared/excerpts.ts';
import { sourceOf } from '../../shared/probe.ts';
import type { CheckSpec, Excerpts, TypeClaim } from '../../shared/types.ts';
import { descendants, readAssertion } from './assertions.ts';
import { bodiesOf, dedent, statementsOf, writeExcerpt, type Scope } from './write.ts';

type Run = ts.FunctionLikeDeclaration & { body: ts.Node };

/**
 * Makes each `run` note its progress in a third parameter (a `Progress`), and writes the lines to
 * show for a failure at each of its statements. Line numbers stay as they are.
 */
export function markPlaces(text: string): { text: string; excerpts: Excerpts } {
  const source = ts.createSourceFile('checks.ts', text, ts.ScriptTarget.Latest, true);
  const marked = new MagicString(text);
  const excerpts: Excerpts = {};
  let count = 0;

  for (const run of descendants(source).flatMap(asRun)) {
    const expect = run.parameters[1]!.name.getText();
    marked.appendLeft(run.parameters[1]!.end, ',$p');

    const mark = (statement: ts.Node, scopes: Scope[], loopNames: string[]): void => {
      const note = `$p.at=${count}`;
      excerpts[count++] = writeExcerpt({ run, expect, scopes, statement, loopNames });
      if (statement === run.body) {
        marked.appendLeft(statement.getStart(), `(${note},`).appendLeft(statement.end, ')');
        return;
      }
      marked.appendLeft(statement.getStart(), `${note};`);
      if (readAssertion(statement, expect)) return;
      const names = loopNamesOf(statement);
      const held = names.map((name, index) => `$p[${loopNames.length + index}]=${name};`);
      for (const body of bodiesOf(statement)) {
        const wrapped = !ts.isTryStatement(statement);
        if (wrapped) marked.appendLeft(body.getStart(), `{${held.join('')}`);
        for (const inner of statementsOf(body)) {
          mark(inner, [...scopes, { owner: statement, body }], [...loopNames, ...names]);
        }
        // What fails next may be the loop's own head.
        const again = ts.isIterationStatement(statement, false) ? `;${note}` : '';
        if (wrapped) marked.appendLeft(body.end, `${again}}`);
      }
    };
    for (const statement of statementsOf(run.body)) {
      mark(statement, [{ owner: run, body: run.body }], []);
    }
  }
  return { text: marked.toString(), excerpts };
}

/** The `run(exports, expect)` of a check, and not a `run` that a check makes for its own use. */
function asRun(node: ts.Node): Run[] {
  const isMember = ts.isMethodDeclaration(node) || ts.isPropertyAssignment(node);
  if (!isMember || node.name.getText() !== 'run') return [];
  if (!ts.isObjectLiteralExpression(node.parent)) return [];
  if (!node.parent.properties.some(({ name }) => name?.getText() === 'name')) return [];
  if (ts.findAncestor(node.parent, (outer) => asRun(outer).length > 0)) return [];
  const run = ts.isPropertyAssignment(node) ? node.initializer : node;
  if (!ts.isMethodDeclaration(run) && !ts.isArrowFunction(run) && !ts.isFunctionExpression(run)) {
    return [];
  }
  const isPlain = run.parameters.length === 2 && !run.parameters[1]?.dotDotDotToken;
  return isPlain && run.body ? [run as Run] : [];
}

function loopNamesOf(node: ts.Node): string[] {
  const isFor = ts.isForOfStatement(node) || ts.isForInStatement(node) || ts.isForStatement(node);
  if (!isFor || !node.initializer || !ts.isVariableDeclarationList(node.initializer)) return [];
  const bound = (name: ts.BindingName): string[] =>
    ts.isIdentifier(name)
      ? [name.text]
      : name.elements.flatMap((each) => (ts.isBindingElement(each) ? bound(each.name) : []));
  return node.initializer.declarations.flatMap(({ name }) => bound(name));
}

/** For each claim of each type check: the setup, and the claim. */
export function claimExcerpts(specs: CheckSpec[]): Excerpts {
  const excerpts: Excerpts = {};
  for (const spec of specs) {
    if (spec.kind !== 'types') continue;
    spec.claims.forEach((claim, index) => {
      const failing = `${dedent(sourceOf(claim)).replace(/;?$/, ';')} // should ${wantedBy(claim)}`;
      const before = dedent(spec.setup);
      excerpts[placeOfClaim(spec.name, index)] = { before, failing, after: '', loopNames: [] };
    });
  }
  return excerpts;
}

function wantedBy(claim: TypeClaim): string {
  if ('is' in claim) return `have the type ${claim.is.replace(/\s+/g, ' ')}`;
  return 'accepts' in claim ? 'compile' : 'be a type error';
}
