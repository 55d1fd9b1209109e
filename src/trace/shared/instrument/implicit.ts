/** Syntax that may fire traps and getters. It is marked, so that those steps have a place. */
import type { Context } from './context.ts';
import { isUnquoted } from './spelling.ts';
import { isTopLevel } from './top-level.ts';
import { staticKey, unwrapped, type Node, type NodeOf } from './tree.ts';
import { holdsStatements } from './variables.ts';

/** Marks the moment when `operand` has been evaluated and `construct` starts work on it. */
export function mark(
  { editor, original }: Context,
  construct: Node,
  operand: Node,
  via: string,
): void {
  const found = original.find(construct);
  if (!found) return;
  const source = original.find(unwrapped(operand));
  const names = [source ? original.nameOf(source) : ''];
  editor.wrap(operand, editor.site({ range: original.rangeOf(found), via, names }), 'at');
}

/** The declaration with its `export`, if other statements can go beside it. */
function statementOf(parents: Context['parents'], declaration: Node): Node | undefined {
  const parent = parents.get(declaration);
  if (parent?.type === 'ExportNamedDeclaration') return parent;
  return holdsStatements(parent) ? declaration : undefined;
}

/** `const [a] = x` names `x` in its error only if it is not wrapped, so its hooks go before this. */
export function statementBefore({ parents }: Context, source: Node): Node | undefined {
  const declarator = parents.get(source);
  if (source.type !== 'Identifier' || declarator?.type !== 'VariableDeclarator') return undefined;
  const declaration = parents.get(declarator) as NodeOf<'VariableDeclaration'>;
  const leads = declarator.id.type === 'ArrayPattern' && declaration.declarations[0] === declarator;
  return leads ? statementOf(parents, declaration) : undefined;
}

export function markDestructuring(
  context: Context,
  construct: Node,
  pattern: Node,
  source: Node,
): void {
  const { editor, original } = context;
  const found = original.find(construct);
  if (!found) return;
  const via = 'destructuring';
  const fields = (pattern.type === 'ObjectPattern' ? pattern.properties : []).flatMap(
    (property) => {
      if (property.type !== 'Property') return [];
      const key = staticKey(property.key, property.computed);
      const range = original.rangeOf(original.find(property.key) ?? found);
      return key === undefined ? [] : editor.site({ key, range, via });
    },
  );
  const value = original.find(unwrapped(source));
  const names = [value ? original.nameOf(value) : ''];
  const site = editor.site({ range: original.rangeOf(found), via, fields, names });
  const statement = statementBefore(context, source);
  if (statement) return editor.open(statement.start, `${editor.hook(site, 'at')}();`);
  editor.wrap(source, site, 'at');
  if (construct.type === 'AssignmentExpression') editor.wrap(construct, site, 'assigned');
}

/** The statement with its labels, which must stay next to a loop. */
function withLabels(context: Context, node: Node): Node {
  const parent = context.parents.get(node);
  return parent?.type === 'LabeledStatement' ? withLabels(context, parent) : node;
}

export function markLoop(
  context: Context,
  loop: NodeOf<'ForOfStatement' | 'ForInStatement'>,
): void {
  const { editor, original } = context;
  const found = original.find(loop) as typeof loop | undefined;
  const range = found && original.rangeOf(found.right);
  if (loop.type === 'ForOfStatement' && loop.await) {
    const site = editor.site({ range, via: 'for await' });
    const settle = `${editor.hook(site, 'settle')}(${editor.frame});`;
    editor.wrap(loop.right, site, 'pause', { before: `${editor.frame},` });
    editor.surround(
      loop.body,
      `try{${settle}`,
      `}finally{${editor.hook(site, 'pause')}(${editor.frame})}`,
    );
    editor.surround(withLabels(context, loop), 'try{', `}finally{${settle}}`);
  } else if (found) {
    const via = loop.type === 'ForOfStatement' ? 'for…of' : 'for…in';
    const names = [original.nameOf(found.right)];
    const site = editor.site({ range, via, names, unquoted: isUnquoted(loop.right) });
    editor.wrap(loop.right, site, 'at');
    editor.surround(loop.body, 'try{', `}finally{${editor.hook(site, 'at')}()}`);
  }
}

/** Lets objects be named after the variables that first held them. */
export function hookDeclaration(context: Context, node: NodeOf<'VariableDeclaration'>): void {
  const { editor, original, parents } = context;
  const statement = statementOf(parents, node);
  if (!statement) return;
  for (const { id, init } of node.declarations) {
    const found = init && original.find(id);
    if (!found || id.type !== 'Identifier') continue;
    const topLevel = parents.get(statement)?.type === 'Program' || isTopLevel(original, found);
    const site = editor.site({ names: [original.nameOf(found)], topLevel });
    editor.close(node.end, `${editor.hook(site, 'declared')}(${id.name});`);
  }
}
