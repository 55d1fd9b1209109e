/** Functions, `try` and suspensions: the hooks that keep the nesting right. */
import { nextToken } from '../../../text/next-token.ts';
import { handoverName } from '../program.ts';
import type { Context } from './context.ts';
import {
  afterDirectives,
  isDirective,
  isFunction,
  staticKey,
  type FunctionNode,
  type Node,
  type NodeOf,
} from './tree.ts';

/** Every error passes the runtime before the snippet can see it. */
function rethrow({ editor }: Context, site: number, method = 'caught'): string {
  const error = `${editor.name}error`;
  return `catch(${error}){throw ${editor.hook(site, method)}(${editor.frame},${error})}`;
}

function frameText(context: Context, site: number, receiver = ''): [string, string] {
  const { editor } = context;
  return [
    `const ${editor.frame}=${editor.hook(site, 'enter')}(${receiver});try{`,
    `}${rethrow(context, site, 'escaped')}finally{${editor.hook(site, 'leave')}(${editor.frame})}`,
  ];
}

function accessorKind(node: FunctionNode, parent: Node | undefined): 'get' | 'set' | undefined {
  if (parent?.type !== 'Property' && parent?.type !== 'MethodDefinition') return undefined;
  if (parent.kind === 'get' || parent.kind === 'set') return parent.kind;
  const key = parent.type === 'Property' && staticKey(parent.key, parent.computed);
  return (key === 'get' || key === 'set') && node.params.length < 2 ? key : undefined;
}

export function hookFunction(context: Context, node: FunctionNode): void {
  const { editor, variables } = context;
  const { body } = node;
  const accessor = accessorKind(node, context.parents.get(node));
  const site = editor.site({ accessor });
  const hasThis = accessor && node.type !== 'ArrowFunctionExpression';
  const [opening, closing] = frameText(context, site, hasThis ? 'this' : '');
  if (body.type !== 'BlockStatement') {
    editor.wrap(body, site, 'returns', { before: `${editor.frame},` });
    editor.surround(body, `{${variables.tokens.get(body) ?? ''}${opening}return `, `${closing}}`);
  } else if (variables.redeclaring.has(node)) {
    editor.close(afterDirectives(body), `let ${editor.frame};`);
  } else {
    editor.close(afterDirectives(body), opening);
    editor.open(body.end - 1, closing);
  }
}

export function hookStaticBlock(context: Context, node: Node): void {
  const { editor, variables } = context;
  const inside = nextToken(context.code, node.start + 'static'.length) + 1;
  editor.close(inside, variables.tokens.get(node) ?? '');
  if (variables.redeclaring.has(node)) {
    return editor.close(inside, `let ${editor.frame};`);
  }
  const [opening, closing] = frameText(context, editor.site());
  editor.close(inside, opening);
  editor.open(node.end - 1, closing);
}

export function hookModule({ editor, variables }: Context, program: NodeOf<'Program'>): void {
  const hooks = `const ${editor.name}=${handoverName(editor.name, editor.firstSite)}();`;
  const site = editor.site({ topLevel: true });
  const frame = `const ${editor.frame}=${editor.hook(site, 'enter')}();`;
  const first = program.body.find((statement) => !isDirective(statement));
  if (!first) return;
  editor.open(first.start, hooks + frame + (variables.tokens.get(program) ?? ''));
  editor.close(program.body.at(-1)!.end, `;${editor.hook(site, 'leave')}(${editor.frame});`);
}

export function hookTry(
  context: Context,
  { block, handler, finalizer }: NodeOf<'TryStatement'>,
): void {
  const { editor } = context;
  const site = editor.site();
  editor.surround(block, '{try', `${rethrow(context, site)}}`);
  if (handler && finalizer) editor.surround(handler.body, '{try', `${rethrow(context, site)}}`);
  if (finalizer)
    editor.surround(finalizer, `{${editor.hook(site, 'settle')}(${editor.frame});`, '}');
}

export function hookReturn(context: Context, node: NodeOf<'ReturnStatement'>): void {
  if (!node.argument) return;
  let owner: Node = node;
  while (!isFunction(owner)) owner = context.parents.get(owner)!;
  // An async generator awaits what it returns.
  const method = owner.async && owner.generator ? 'pause' : 'returns';
  const { editor } = context;
  editor.wrap(node.argument, editor.site(), method, { before: `${editor.frame},` });
}

export function hookSuspension(
  { editor, original }: Context,
  node: NodeOf<'AwaitExpression' | 'YieldExpression'>,
): void {
  const found = original.find(node);
  const via = node.type === 'AwaitExpression' ? 'await' : node.delegate ? 'yield*' : undefined;
  const site = editor.site({ range: found && original.rangeOf(found), via });
  const before = `${editor.frame},`;
  if (node.argument) editor.wrap(node.argument, site, 'pause', { before });
  else editor.close(node.end, ` ${editor.hook(site, 'pause')}(${editor.frame})`);
  editor.wrap(node, site, 'resume', { before });
}
