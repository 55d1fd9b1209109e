/** How V8 speaks of an expression in an error, so that a wrapped one can be spoken of alike. */
import { unwrapped, type Node } from './tree.ts';

const UNNAMED = '(intermediate value)';

function operands(node: Node, operator: string): Node[] {
  const joins = node.type === 'BinaryExpression' || node.type === 'LogicalExpression';
  return joins && node.operator === operator
    ? [...operands(node.left, operator), node.right]
    : [node];
}

/** As in `a.b(...).c is not a function`. */
export function spell(node: Node): string {
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'PrivateIdentifier':
      return `#${node.name}`;
    case 'ThisExpression':
      return 'this';
    case 'Literal':
      return typeof node.value === 'string' ? `"${node.value}"` : String(node.value);
    case 'TemplateLiteral':
      return node.expressions.map(spell).join('') || `"${node.quasis[0]?.value.cooked}"`;
    case 'MemberExpression': {
      const { property, optional } = node;
      const object = spell(node.object);
      const dot = optional ? '?.' : '.';
      if (property.type === 'Literal' && typeof property.value === 'string')
        return object + dot + property.value;
      if (!node.computed && property.type === 'Identifier') return object + dot + property.name;
      return `${object}${optional ? dot : ''}[${spell(property)}]`;
    }
    case 'CallExpression':
      return `${spell(node.callee)}(...)`;
    case 'TaggedTemplateExpression':
      return `${spell(node.tag)}(...)`;
    case 'ArrayExpression':
      return `[${node.elements.map((element) => (element ? spell(element) : '')).join(',')}]`;
    case 'SpreadElement':
      return `(...${spell(node.argument)})`;
    case 'ObjectExpression':
      return `{${UNNAMED.repeat(node.properties.length)}}`;
    case 'BinaryExpression':
    case 'LogicalExpression':
      return `(${operands(node, node.operator).map(spell).join(` ${node.operator} `)})`;
    case 'SequenceExpression':
      return `(${node.expressions.map(spell).join(' , ')})`;
    case 'UnaryExpression':
      if (node.operator === '-' && node.argument.type === 'Literal')
        return `-${spell(node.argument)}`;
      return `(${node.operator}${node.operator.length > 1 ? ' ' : ''}${spell(node.argument)})`;
    case 'UpdateExpression':
      return node.prefix
        ? `(${node.operator}${spell(node.argument)})`
        : `(${spell(node.argument)}${node.operator})`;
    case 'AssignmentExpression':
      return spell(node.left);
    case 'ConditionalExpression':
      return UNNAMED.repeat(3);
    default:
      return UNNAMED;
  }
}

/** True where V8 describes the value of a loop's subject that is not iterable, and not its text. */
export function isUnquoted(node: Node): boolean {
  if (node.type === 'ChainExpression') return node.expression.type === 'MemberExpression';
  if (node.type !== 'LogicalExpression') return false;
  return unwrapped(node.right).type === 'MemberExpression' || isUnquoted(unwrapped(node.right));
}
