/** Calls. The engine makes each one, so `this`, direct `eval` and the stack stay as they were. */
import type { Site } from '../program.ts';
import type { Context } from './context.ts';
import { mark } from './implicit.ts';
import { hookMember } from './members.ts';
import { extentOf } from './parse.ts';
import { lastTokenOf, placeOf } from './places.ts';
import { unwrapped, type Node, type NodeOf } from './tree.ts';

export type Call = NodeOf<'CallExpression' | 'NewExpression' | 'TaggedTemplateExpression'>;

function calleeOf(call: Call): Node {
  return call.type === 'TaggedTemplateExpression' ? call.tag : call.callee;
}

function argumentsOf(call: Call): Node[] {
  return call.type === 'TaggedTemplateExpression' ? call.quasi.expressions : call.arguments;
}

function isMethodCall(call: Call): boolean {
  return call.type !== 'NewExpression' && calleeOf(call).type === 'MemberExpression';
}

function iterationOf({ parents }: Context, call: Call): Site['iterated'] {
  const user = parents.get(call)!;
  if (user.type === 'ForOfStatement' && user.right === call) return user.await ? 'async' : 'sync';
  const iterated =
    (user.type === 'SpreadElement' && parents.get(user)?.type === 'ArrayExpression') ||
    (user.type === 'VariableDeclarator' && user.id.type === 'ArrayPattern') ||
    (user.type === 'AssignmentExpression' && user.left.type === 'ArrayPattern');
  return iterated ? 'sync' : undefined;
}

/** The first argument's hook marks the end of the lookup, and the last one's the start of the call. */
function hookArguments({ editor }: Context, args: Node[], site: number): void {
  args.forEach((argument, index) => {
    const spread = argument.type === 'SpreadElement';
    editor.wrap(spread ? argument.argument : argument, site, spread ? 'spread' : 'argument', {
      before: `${index === args.length - 1},`,
      first: index === 0 ? `${editor.hook(site, 'found')}()` : undefined,
    });
  });
}

/** The callee, or a method's object, has been visited already, unless it is a plain name. */
export function hookCall(context: Context, call: Call, from?: number): void {
  const { editor, original, variables } = context;
  const callee = calleeOf(call);
  const args = argumentsOf(call);
  for (const argument of args)
    context.visit(argument.type === 'SpreadElement' ? argument.argument : argument);
  const found = original.find(call) as Call | undefined;
  const names = found ? argumentsOf(found).map((argument) => original.nameOf(argument)) : [];
  const facts = { noArguments: args.length === 0, iterated: iterationOf(context, call) };

  if (callee.type === 'MemberExpression' && isMethodCall(call)) {
    const access = hookMember(context, callee, 'method', { ...facts, names }, from);
    if (!access) return;
    hookArguments(context, args, access.site);
    return editor.wrap(call, access.site, 'end', { ...access, from });
  }

  // `(a?.b)()` keeps its `this`, which a wrapper would lose.
  const keepsThis = call.type !== 'NewExpression' && unwrapped(callee).type === 'MemberExpression';
  if (!found || keepsThis) {
    for (const argument of args) {
      if (argument.type === 'SpreadElement') mark(context, argument, argument.argument, 'spread');
    }
    return;
  }
  const key = original.nameOf(calleeOf(found)) || undefined;
  const via = call.type === 'NewExpression' ? 'new' : key;
  const site = editor.site({
    kind: 'call',
    key: callee.type === 'Super' ? 'super' : key,
    range: original.rangeOf(found),
    names: ['', ...names],
    ...facts,
    via,
  });
  hookArguments(context, args, site);
  if (callee.type === 'Super' || (callee.type === 'Identifier' && from === undefined)) {
    let value = callee.type === 'Identifier' && variables.declared.has(callee) ? callee.name : '';
    const read = variables.reads.get(callee);
    if (read) value = `${editor.hook(read.site, 'variable', callee)}(${read.token},${value})`;
    return editor.wrap(call, site, 'end', {
      first: `${editor.hook(site, 'call', callee)}(${value})`,
    });
  }
  editor.wrap(callee, site, 'call', { from });
  if (call.type === 'NewExpression') editor.surround(callee, '(', ')');
  editor.wrap(call, site, 'end', { from });
}

export function visitCall(context: Context, call: Call): void {
  const callee = calleeOf(call);
  if (callee.type === 'MemberExpression' && isMethodCall(call)) context.visit(callee.object);
  else if (callee.type !== 'Identifier') context.visit(callee);
  if (call.type === 'TaggedTemplateExpression') {
    // After a hook, V8 places it at the tag's last token, which may be the hook's own bracket.
    const last = isMethodCall(call) ? lastTokenOf(callee) : extentOf(callee).end;
    context.editor.moved[last] = placeOf(context.code, call);
  }
  hookCall(context, call);
}
