/** How V8 speaks of an expression in an error, so that a wrapped one can be spoken of alike. */
import { unwrapped, type Node } from './tree.ts';

const UNNAMED = '(intermediate value)';

function operands(node: Node, operator: string): Node[] {
  const inner = node.type === 'ParenthesizedExpression' ? node.expression : node;
  const joins = inner.type === 'BinaryExpression' || inner.type === 'LogicalExpression';
  return joins && inner.operator === operator
    ? [...operands(inner.left, operator), inner.right]
    : [inner];
}

/** As in `a.b(...).c is not a function`. */
export function spell(node: Node): string {
  switch (node.type) {
    case 'ParenthesizedExpression':
      return spell(node.expression);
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

function followsCall(node: Node): boolean {
  if (node.type === 'MemberExpression') return node.optional || followsCall(node.object);
  return node.type === 'CallExpression';
}

/** The offset at which V8 places an expression in a stack trace. */
export function placeOf(expression: Node): number {
  const node = unwrapped(expression);
  if (node.type === 'MemberExpression') {
    // After a call, V8 points at the dot and not at the name.
    const { object, property, computed, optional } = node;
    return computed || optional || followsCall(object) ? object.end : property.start;
  }
  if (node.type !== 'CallExpression') return node.start;
  const { callee } = node;
  const named =
    callee.type === 'Identifier' || (callee.type === 'MemberExpression' && !callee.computed);
  if (!named) return callee.end;
  return callee.type === 'MemberExpression' ? callee.property.start : callee.start;
}
