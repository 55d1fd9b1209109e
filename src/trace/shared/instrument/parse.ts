/**
 * Parses code as it was written. Brackets mean nothing once a tree is built, so they leave it, and
 * `(a.b) = 1` has the shape of `a.b = 1`. Only their extent is kept, for hooks to go around.
 */
import { parse } from 'acorn';
import { nextToken } from '../../../text/next-token.ts';
import { isNode, type Node } from './tree.ts';

export interface Extent {
  start: number;
  end: number;
}

const brackets = new WeakMap<Node, Extent>();

function withoutBrackets(node: Node): Node {
  if (node.type === 'ParenthesizedExpression') {
    const inner = withoutBrackets(node.expression);
    brackets.set(inner, node);
    return inner;
  }
  const fields = node as unknown as Record<string, unknown>;
  for (const field in fields) {
    const held = fields[field];
    if (isNode(held)) fields[field] = withoutBrackets(held);
    else if (Array.isArray(held))
      for (const [at, item] of held.entries()) if (isNode(item)) held[at] = withoutBrackets(item);
  }
  return node;
}

export function parseCode(code: string, sourceType: 'module' | 'script'): Node {
  return withoutBrackets(
    parse(code, { ecmaVersion: 'latest', sourceType, preserveParens: true, ranges: true }),
  );
}

export function isBracketed(node: Node): boolean {
  return brackets.has(node);
}

/** The node with all the brackets around it. */
export function extentOf(node: Node): Extent {
  return brackets.get(node) ?? node;
}

export function tokenAfter(code: string, node: Node): number {
  return nextToken(code, extentOf(node).end);
}
