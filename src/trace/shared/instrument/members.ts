/** Reads, writes, `delete` and `in`. The operation stays as written; hooks go around its operands. */
import type { AccessKind, Site } from '../program.ts';
import type { Context } from './context.ts';
import type { SiteFacts } from './editor.ts';
import { tokenAfter } from './parse.ts';
import { placeOf } from './places.ts';
import { staticKey, type Node, type NodeOf } from './tree.ts';

export type Member = NodeOf<'MemberExpression'>;

function describePrivate(context: Context, key: Node): Site['privateMember'] {
  if (key.type !== 'PrivateIdentifier') return undefined;
  for (let node = context.parents.get(key); node; node = context.parents.get(node)) {
    if (node.type !== 'ClassBody') continue;
    const kinds = node.body.flatMap((member) => {
      if (member.type === 'StaticBlock' || staticKey(member.key, true) !== `#${key.name}`)
        return [];
      return member.type === 'MethodDefinition' ? member.kind : 'field';
    });
    if (kinds.length === 0) continue;
    return { get: kinds.includes('get'), set: kinds.includes('set') };
  }
  return undefined;
}

export interface Access {
  site: number;
  /** For `super.x`, whose receiver cannot be wrapped: the call to make first. */
  first?: string;
}

/** Hooks a member's object, which has been visited already, and its key. */
export function hookMember(
  context: Context,
  member: Member,
  kind: AccessKind,
  facts: SiteFacts = {},
  from?: number,
): Access | undefined {
  const { code, editor, original } = context;
  if (member.computed) context.visit(member.property);
  const found = original.find(member) as Member | undefined;
  if (!found) return undefined;
  const key = staticKey(member.property, member.computed);
  const whole = kind === 'read' || kind === 'target' ? found : original.around(found);
  const privateMember = describePrivate(context, member.property);
  const site = editor.site({
    ...facts,
    kind,
    range: original.rangeOf(whole),
    key: member.computed ? key : staticKey(found.property, found.computed),
    privateMember,
    names: [original.nameOf(found.object), ...(facts.names ?? [])],
  });
  if (!member.computed) editor.moved[tokenAfter(code, member.object)] = placeOf(code, member);
  if (key === undefined) editor.wrap(member.property, site, 'key');
  if (member.object.type === 'Super')
    return { site, first: `${editor.hook(site, 'onSuper', member.object)}(this)` };
  if (privateMember && !privateMember.get && !privateMember.set) {
    editor.wrap(member.object, site, 'onPrivate', { from, before: `o=>o.${key},` });
  } else editor.wrap(member.object, site, 'on', { from });
  return { site };
}

export function hookAssignment(
  context: Context,
  node: NodeOf<'AssignmentExpression'>,
  member: Member,
): void {
  const { editor } = context;
  const plain = node.operator === '=';
  context.visit(member.object);
  const access = hookMember(context, member, plain ? 'write' : 'compound');
  context.visit(node.right);
  if (!access) return;
  editor.wrap(node.right, access.site, 'put', {
    first: plain ? undefined : `${editor.hook(access.site, 'got')}()`,
  });
  editor.wrap(node, access.site, 'end', access);
}

export function hookUnary(
  context: Context,
  node: NodeOf<'UpdateExpression' | 'UnaryExpression'>,
  member: Member,
): void {
  context.visit(member.object);
  const change = node.prefix ? 0 : node.operator === '++' ? 1 : -1;
  const access = hookMember(context, member, node.operator === 'delete' ? 'delete' : 'update', {
    change,
  });
  if (access) context.editor.wrap(node, access.site, 'end', access);
}

export function hookIn(context: Context, node: NodeOf<'BinaryExpression'>): void {
  const { editor, original } = context;
  const found = original.find(node) as typeof node | undefined;
  if (!found) return;
  const privateMember = describePrivate(context, node.left);
  const site = editor.site({
    kind: 'in',
    range: original.rangeOf(found),
    key: privateMember && staticKey(found.left, false),
    privateMember,
    names: [original.nameOf(found.right)],
  });
  if (!privateMember) editor.wrap(node.left, site, 'seek');
  editor.wrap(node.right, site, privateMember ? 'on' : 'within');
  editor.wrap(node, site, 'end');
}
