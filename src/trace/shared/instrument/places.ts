/** Where V8 places an expression in a stack trace, so that a wrapped one can be placed alike. */
import { tokTypes } from 'acorn';
import { nextToken } from '../../../text/next-token.ts';
import { extentOf, isBracketed, tokenAfter } from './parse.ts';
import type { Node, NodeOf } from './tree.ts';

/** V8 reads what follows a call or a `?.` by other rules. A hook is a call too. */
function followsCall(node: Node): boolean {
  if (isBracketed(node)) return false;
  if (node.type === 'MemberExpression') return node.optional || followsCall(node.object);
  if (node.type === 'TaggedTemplateExpression') return followsCall(node.tag);
  return node.type === 'CallExpression';
}

function finalWord(node: Node): NodeOf<'Identifier' | 'PrivateIdentifier'> | undefined {
  if (isBracketed(node)) return undefined;
  const last = node.type === 'MemberExpression' && !node.computed ? node.property : node;
  return last.type === 'Identifier' || last.type === 'PrivateIdentifier' ? last : undefined;
}

/** A call is placed at the name before its arguments, unless that is private or a keyword. */
function placeOfName(callee: Node): number | undefined {
  const word = finalWord(callee);
  const isName = word?.type === 'Identifier' && !(`_${word.name}` in tokTypes);
  return isName ? word.start : undefined;
}

export function lastTokenOf(node: Node): number {
  return finalWord(node)?.start ?? extentOf(node).end - 1;
}

export function placeOf(code: string, node: Node): number {
  const bracketAfter = (subject: Node, optional: boolean): number =>
    nextToken(code, tokenAfter(code, subject) + (optional ? '?.'.length : 0));
  switch (node.type) {
    case 'ChainExpression':
      return placeOf(code, node.expression);
    case 'MemberExpression':
      if (node.computed) return bracketAfter(node.object, node.optional);
      return node.optional || followsCall(node.object)
        ? tokenAfter(code, node.object)
        : node.property.start;
    case 'CallExpression':
      if (node.optional) return bracketAfter(node.callee, true);
      return placeOfName(node.callee) ?? bracketAfter(node.callee, false);
    case 'TaggedTemplateExpression':
      if (followsCall(node.tag)) return lastTokenOf(node.tag);
      return placeOfName(node.tag) ?? node.quasi.start;
    case 'AssignmentExpression':
    case 'BinaryExpression':
    case 'LogicalExpression':
      return tokenAfter(code, node.left);
    default:
      return node.start;
  }
}
