/**
 * Optional chains. A hook around part of one would end its short-circuit, so that is spelt out:
 * `a?.b.c` becomes `absent(a) ? void 0 : held()?.b.c`, and later hooks open just before `held()`.
 */
import { hookCall } from './calls.ts';
import type { Context } from './context.ts';
import { mark } from './implicit.ts';
import { hookMember } from './members.ts';
import { extentOf } from './parse.ts';
import { unwrapped, type Node, type NodeOf } from './tree.ts';

interface Link {
  node: NodeOf<'MemberExpression' | 'CallExpression'>;
  /** The member that is read or called, if any. */
  member?: NodeOf<'MemberExpression'>;
  subject: Node;
  optional: boolean;
}

/** Innermost first. A method's lookup and call are one link. */
function linksOf(node: Node): Link[] {
  if (node.type !== 'MemberExpression' && node.type !== 'CallExpression') return [];
  const head = node.type === 'CallExpression' ? node.callee : node;
  const member = head.type === 'MemberExpression' ? head : undefined;
  const subject = member?.object ?? head;
  return [...linksOf(subject), { node, member, subject, optional: (member ?? node).optional }];
}

/** True where the chain's last member is needed as a reference: `delete a?.b`, `(a?.b)()`. */
function isReference(context: Context, chain: Node): boolean {
  const parent = context.parents.get(chain);
  if (parent?.type === 'UnaryExpression') return parent.operator === 'delete';
  if (parent?.type === 'TaggedTemplateExpression') return parent.tag === chain;
  return parent?.type === 'CallExpression' && parent.callee === chain;
}

/** The `undefined` of `a.b?.()` may or may not be a short-circuit, and only the engine knows. */
function isUndecidable({ node, member }: Link, next: Link | undefined): boolean {
  return node.type === 'CallExpression' && node.optional && !!member && !!next && !next.optional;
}

export function visitChain(context: Context, chain: NodeOf<'ChainExpression'>): void {
  const { editor } = context;
  const links = linksOf(chain.expression);
  const first = links.findIndex((link) => link.optional || link.node.optional);
  const reference = chain.expression.type === 'MemberExpression' && isReference(context, chain);
  let from: number | undefined;
  const base = links[first]!;
  let untouched =
    reference || (!base.member && unwrapped(base.subject).type === 'MemberExpression');
  context.visit(base.subject);

  links.slice(first).forEach((link, index, rest) => {
    const { node, member, subject } = link;
    untouched ||= isUndecidable(link, rest[index + 1]);
    if (untouched) {
      // These links make no steps, but the traps that they fire need a place.
      if (index === 0 && member && subject.type !== 'Super') mark(context, chain, subject, '?.');
      if (member?.computed) context.visit(member.property);
      if (node.type === 'CallExpression') node.arguments.forEach(context.visit);
      return;
    }
    if (link.optional) {
      const site = editor.site();
      editor.wrap(subject, site, 'absent', { from });
      from = extentOf(subject).end;
      editor.close(from, '?void 0:');
      editor.open(from, `${editor.hook(site, 'held', subject)}()`);
    }
    if (node.type === 'CallExpression') return hookCall(context, node, from);
    const access = hookMember(context, node, 'read', {}, from);
    if (access) editor.wrap(node, access.site, 'end', { from });
  });
  if (!reference) editor.wrap(chain, editor.site(), 'same');
}
