import type { Range } from '../../../snippet/position.ts';
import { NOWHERE } from '../program.ts';
import type { Authored } from './context.ts';
import { unwrapped, type Node } from './tree.ts';

/** A package's code runs as it is served, so each node is its own original. */
export const VERBATIM: Authored = {
  find: (node) => node,
  around: (node) => node,
  rangeOf: (): Range => NOWHERE,
  nameOf(expression: Node): string {
    const node = unwrapped(expression);
    if (node.type === 'Identifier') return node.name;
    if (node.type !== 'MemberExpression' || node.computed) return '';
    if (node.property.type !== 'Identifier') return '';
    const owner = node.object.type === 'ThisExpression' ? 'this' : VERBATIM.nameOf(node.object);
    return owner && `${owner}.${node.property.name}`;
  },
};
