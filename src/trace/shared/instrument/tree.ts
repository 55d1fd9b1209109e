import type { AnyNode } from 'acorn';

export type Node = AnyNode;
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;
export type FunctionNode = NodeOf<
  'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'
>;

export function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null | undefined)?.type === 'string';
}

/** Called thrice for every node, and `flat` would be the instrumenter's largest cost. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node)) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

/** Every node under the root with its parent, outer nodes first. */
export function parentsIn(root: Node): Map<Node, Node> {
  const parents = new Map<Node, Node>();
  const queue = [root];
  for (const node of queue) {
    for (const child of childrenOf(node)) {
      parents.set(child, node);
      queue.push(child);
    }
  }
  return parents;
}

export function isFunction(node: Node): node is FunctionNode {
  return /^(?:Arrow)?Function(?:Declaration|Expression)$/.test(node.type);
}

/** A whole optional chain, and TypeScript's `as`, `satisfies`, `!` and type arguments: they change no value. */
export function isWrapper(node: Node): boolean {
  return /^(?:Chain|TS(?:As|Satisfies|NonNull|Instantiation))Expression$|^TSTypeAssertion$/.test(
    node.type,
  );
}

export function unwrapped(node: Node): Node {
  return isWrapper(node) ? unwrapped((node as NodeOf<'ChainExpression'>).expression) : node;
}

/** Where a block's code may begin. Anything before `'use strict'` would undo it. */
export function afterDirectives({ start, body }: NodeOf<'BlockStatement'>): number {
  return body.findLast(isDirective)?.end ?? start + 1;
}

export function isDirective(node: Node): boolean {
  return node.type === 'ExpressionStatement' && node.directive !== undefined;
}

/** The name of a key that is spelt out. */
export function staticKey(key: Node, computed: boolean): string | undefined {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Identifier' && !computed) return key.name;
  return key.type === 'Literal' && !key.regex ? String(key.value) : undefined;
}
