import type { Compiled } from '../../../compiler/shared/compile.ts';
import type { Program } from '../program.ts';
import { visitCall } from './calls.ts';
import { visitChain } from './chains.ts';
import type { Context } from './context.ts';
import { Editor, unusedName } from './editor.ts';
import {
  hookFunction,
  hookModule,
  hookReturn,
  hookStaticBlock,
  hookSuspension,
  hookTry,
} from './frames.ts';
import { hookDeclaration, mark, markDestructuring, markLoop, statementBefore } from './implicit.ts';
import { hookAssignment, hookIn, hookMember, hookUnary, type Member } from './members.ts';
import { Original } from './original.ts';
import { parseCode } from './parse.ts';
import {
  afterDirectives,
  childrenOf,
  isFunction,
  parentsIn,
  type Node,
  type NodeOf,
} from './tree.ts';
import { Variables } from './variables.ts';
import { VERBATIM } from './verbatim.ts';

/** Operators that never convert an operand. */
const INERT_OPERATORS = new Set(['===', '!==', '!', 'typeof', 'void', 'delete']);

const TAKES_SEMICOLON =
  /^(?:(?:Expression|Return|Throw|Break|Continue|DoWhile|Debugger)Statement|(?:Variable|Import|Export\w+)Declaration|PropertyDefinition)$/;

/** Adds the tracer's hooks to a compiled snippet. `text` is its source. */
export function instrument(
  text: string,
  compiled: Compiled,
  name = unusedName([compiled.code]),
): Program {
  const { code, script } = compiled;
  return addHooks(
    code,
    script ? 'script' : 'module',
    new Editor(code, name),
    new Original(text, compiled),
  );
}

/** Adds them to a module of a package. Its variables are not followed. */
export function instrumentPackage(code: string, name: string, firstSite: number): Program {
  return addHooks(code, 'module', new Editor(code, name, firstSite));
}

function addHooks(
  code: string,
  sourceType: 'module' | 'script',
  editor: Editor,
  source?: Original,
): Program {
  const program = parseCode(code, sourceType);
  const parents = parentsIn(program);
  const variables = new Variables(program, parents, editor, source);
  const original = source ?? VERBATIM;
  const context: Context = { code, editor, original, parents, variables, visit };

  function visit(node: Node): void {
    if (!visitAccess(context, node)) {
      for (const child of childrenOf(node)) visit(child);
      // This hook goes inside the statement, and so before its semicolon.
      if (node.type === 'ReturnStatement') hookReturn(context, node);
      endStatement(context, node);
      hookSyntax(context, node);
    }
    hookScope(context, node);
  }

  visit(program);
  return editor.finish();
}

/** Writes out a semicolon that was left to the engine, since hooks change what it would decide. */
function endStatement({ code, editor, parents }: Context, node: Node): void {
  if (!TAKES_SEMICOLON.test(node.type) || code[node.end - 1] === ';') return;
  const parent = parents.get(node)!;
  const inLoopHead = parent.type.startsWith('For') && 'body' in parent && parent.body !== node;
  if (!inLoopHead) editor.close(node.end, ';');
}

/** What a member belongs to if it is assigned by a pattern or a loop, and not read. */
function assignerOf({ parents }: Context, member: Node): Node | undefined {
  const parent = parents.get(member)!;
  const inPattern =
    parent.type === 'ArrayPattern' ||
    parent.type === 'RestElement' ||
    (parent.type === 'Property' &&
      parent.value === member &&
      parents.get(parent)?.type === 'ObjectPattern');
  const isLeft =
    /^(?:AssignmentPattern|For(?:In|Of)Statement)$/.test(parent.type) &&
    'left' in parent &&
    parent.left === member;
  if (!inPattern && !isLeft) return undefined;
  let assigner: Node = parent;
  while (/Pattern$|^Property$|^RestElement$/.test(assigner.type)) assigner = parents.get(assigner)!;
  return assigner;
}

function visitMember(context: Context, member: Member): void {
  context.visit(member.object);
  const assigner = assignerOf(context, member);
  if (!assigner) {
    const access = hookMember(context, member, 'read');
    if (access) context.editor.wrap(member, access.site, 'end', access);
  } else if (
    assigner.type === 'AssignmentExpression' &&
    member.object.type !== 'Super' &&
    context.original.find(assigner)
  ) {
    hookMember(context, member, 'target');
  } else if (member.computed) {
    context.visit(member.property);
  }
}

/** Handles the nodes whose children need special care. False for any other. */
function visitAccess(context: Context, node: Node): boolean {
  if (node.type === 'MemberExpression') visitMember(context, node);
  else if (node.type === 'ChainExpression') visitChain(context, node);
  else if (
    node.type === 'CallExpression' ||
    node.type === 'NewExpression' ||
    node.type === 'TaggedTemplateExpression'
  ) {
    visitCall(context, node);
  } else if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
    hookAssignment(context, node, node.left);
  } else if (
    (node.type === 'UpdateExpression' ||
      (node.type === 'UnaryExpression' && node.operator === 'delete')) &&
    node.argument.type === 'MemberExpression'
  ) {
    hookUnary(context, node, node.argument);
  } else if (node.type === 'WithStatement') {
    // A hook in the body would be looked up on the object, which may be a proxy.
    context.visit(node.object);
    mark(context, node.object, node.object, 'with');
  } else return false;
  return true;
}

/** `node` is the assignment or update, where the variable is read as part of one. */
function hookRead(
  context: Context,
  identifier: NodeOf<'Identifier'>,
  node: Node = identifier,
): void {
  const { editor, variables, parents } = context;
  const read = variables.reads.get(identifier);
  if (!read) return;
  const first = `${editor.hook(read.site, 'variable', identifier)}(${read.token},${identifier.name})`;
  if (node !== identifier) return editor.wrap(node, read.site, 'same', { first });
  const statement = statementBefore(context, identifier);
  if (statement) return editor.open(statement.start, `${first};`);
  const parent = parents.get(identifier)!;
  if (
    parent.type === 'UpdateExpression' ||
    (parent.type === 'AssignmentExpression' && parent.left === identifier)
  )
    return;
  editor.wrap(identifier, read.site, 'variable', { before: `${read.token},` });
  // The brackets keep `__proto__` an ordinary key.
  if (parent.type === 'Property' && parent.shorthand)
    editor.open(identifier.start, `['${identifier.name}']:`);
}

function hookSyntax(context: Context, node: Node): void {
  if (isFunction(node)) return hookFunction(context, node);
  switch (node.type) {
    case 'Program':
      return hookModule(context, node);
    case 'StaticBlock':
      return hookStaticBlock(context, node);
    case 'TryStatement':
      return hookTry(context, node);
    case 'AwaitExpression':
    case 'YieldExpression':
      return hookSuspension(context, node);
    case 'ForOfStatement':
    case 'ForInStatement':
      return markLoop(context, node);
    case 'Identifier':
      return hookRead(context, node);
    case 'UpdateExpression':
      if (node.argument.type === 'Identifier') hookRead(context, node.argument, node);
      return;
    case 'AssignmentExpression':
      if (node.left.type === 'Identifier') return hookRead(context, node.left, node);
      return markDestructuring(context, node, node.left, node.right);
    case 'VariableDeclarator':
      if (node.init && node.id.type !== 'Identifier')
        markDestructuring(context, node, node.id, node.init);
      return;
    case 'VariableDeclaration':
      return hookDeclaration(context, node);
    case 'SpreadElement':
      return mark(context, node, node.argument, 'spread');
    case 'TemplateLiteral':
      return node.expressions.forEach((part) => mark(context, node, part, 'template string'));
    case 'BinaryExpression':
      if (node.operator === 'in') return hookIn(context, node);
      if (!INERT_OPERATORS.has(node.operator)) mark(context, node, node.right, node.operator);
      return;
    case 'UnaryExpression':
      if (INERT_OPERATORS.has(node.operator) || node.argument.type === 'Literal') return;
      return mark(context, node, node.argument, node.operator);
  }
}

/** Counts the closures that the node makes, and declares the tokens of the scopes it hosts. */
function hookScope({ editor, variables }: Context, node: Node): void {
  const isExpression = node.type.endsWith('Expression');
  const captures = variables.captures.get(node)?.join(',');
  if (captures && isExpression) editor.wrap(node, editor.site(), 'same', { first: captures });
  else if (captures) editor.open(node.start, `${captures};`);

  const tokens = variables.tokens.get(node);
  if (tokens && node.type === 'BlockStatement') editor.close(afterDirectives(node), tokens);
  else if (tokens && /Statement$|^VariableDeclaration$/.test(node.type))
    editor.surround(node, `{${tokens}`, '}');
}
