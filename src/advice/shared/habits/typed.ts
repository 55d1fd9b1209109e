/** The habits that only the parse and the types can establish. */
import ts from 'typescript';
import type { CheckerRule, TypeFault } from '../checker-fault.ts';
import { missingName } from '../fault.ts';
import { scan } from '../scan.ts';
import type { Edit } from '../types.ts';
import { TYPES } from './built-ins.ts';
import { declares, mendOf } from './code.ts';
import { describeMethod, IN_STRING, NEEDS_NEW, SUPER_INIT, type Receiver } from './methods.ts';
import { pythonNames } from './names.ts';

const { SyntaxKind } = ts;
const NO_MEMBER = [2339, 2551];
const NOT_CALLABLE = 2349;

function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

function receiverOf(node: ts.Node, checker: ts.TypeChecker): Receiver | undefined {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
  const parts = type.isUnion() ? type.types : [type];
  if (parts.every(({ flags }) => flags & ts.TypeFlags.StringLike)) return 'string';
  if (checker.isArrayType(type) || checker.isTupleType(type)) return 'array';
  const { name, flags = 0, declarations = [] } = type.getSymbol() ?? {};
  const own = declarations.some((each) => each.getSourceFile() === node.getSourceFile());
  if ((name === 'Map' || name === 'Set') && !own) return name;
  // An object with methods is no dictionary, and may just lack one more.
  const hasMethods = type
    .getProperties()
    .some((each) => checker.getTypeOfSymbol(each).getCallSignatures().length > 0);
  const literal = flags & (ts.SymbolFlags.ObjectLiteral | ts.SymbolFlags.TypeLiteral);
  return literal && !hasMethods ? 'object' : undefined;
}

/** The `a.b` whose `b` has the error. */
function accessAt({ node }: TypeFault): ts.PropertyAccessExpression | undefined {
  const { parent } = node;
  return ts.isPropertyAccessExpression(parent) && parent.name === node ? parent : undefined;
}

function callOf(callee: ts.Node): ts.CallExpression | undefined {
  const { parent } = callee;
  return ts.isCallExpression(parent) && parent.expression === callee ? parent : undefined;
}

/** The member of a class whose `this` is in force at the node. */
function memberAround(node: ts.Node): ts.SignatureDeclaration | undefined {
  const owner = ts.findAncestor(
    node,
    (each): each is ts.SignatureDeclaration => ts.isFunctionLike(each) && !ts.isArrowFunction(each),
  );
  return owner && ts.isClassLike(owner.parent) ? owner : undefined;
}

const typeNames: CheckerRule = (fault) => {
  const { node } = fault;
  const name = missingName(fault);
  if (!name || !ts.isTypeReferenceNode(node.parent) || declares(scan(fault).code, name)) return;
  if (name === 'None') {
    return { text: 'As a type, `None` is `null`, or `void` for a function that returns nothing.' };
  }
  const type = TYPES.get(name);
  if (!type) return undefined;
  const word = /^\w+$/.test(type);
  return {
    text: `In place of Python’s \`${name}\`, write ${word ? 'the type' : 'a type such as'} \`${type}\`.`,
    mend: word ? mendOf(`Use ${type}`, [replace(node, type)]) : undefined,
  };
};

const lengths: CheckerRule = (fault) => {
  const call = missingName(fault) === 'len' ? callOf(fault.node) : undefined;
  const [value, extra] = call?.arguments ?? [];
  const advice = call && pythonNames(fault);
  if (!advice || !value || extra || !ts.isLeftHandSideExpression(value)) return undefined;
  const receiver = receiverOf(value, fault.checker);
  if (!receiver || receiver === 'object') return undefined;
  const member = receiver === 'array' || receiver === 'string' ? 'length' : 'size';
  const edit = replace(call, `${value.getText()}.${member}`);
  return { ...advice, mend: mendOf(`Use .${member}`, [edit]) };
};

const methods: CheckerRule = (fault) => {
  const access = accessAt(fault);
  const call = access && callOf(access);
  if (!call || ![...NO_MEMBER, NOT_CALLABLE].includes(fault.code)) return undefined;
  const name = access.name.text;
  const owner = access.expression;
  if (name === '__init__' && /^super\b/.test(owner.getText())) return { text: SUPER_INIT };
  if (fault.checker.getTypeAtLocation(owner).getProperty(name)) return undefined;
  const receiver = receiverOf(owner, fault.checker);
  const found = receiver && describeMethod(receiver, name, call.arguments.length);
  if (!found) return undefined;
  const { text, rename } = found;
  const [first] = call.arguments;
  const takesArray = first && receiverOf(first, fault.checker) === 'array';
  if (name === 'join' && takesArray && ts.isLeftHandSideExpression(first)) {
    const edit = replace(call, `${first.getText()}.join(${owner.getText()})`);
    return { text, mend: mendOf('Call join on the array', [edit]) };
  }
  // Python's `startswith` also takes a tuple of prefixes.
  const certain = rename && !(receiver === 'string' && takesArray);
  return {
    text,
    mend: certain ? mendOf(`Use ${rename}`, [replace(access.name, rename)]) : undefined,
  };
};

const self: CheckerRule = (fault) => {
  const { node, code, checker } = fault;
  const member = memberAround(node);
  if (code === 7006 && node.getText() === 'self' && member?.parameters[0] === node.parent) {
    return { text: 'A method takes no `self` parameter. Remove it, and call the object `this`.' };
  }
  const access = accessAt(fault);
  if (!access || ![...NO_MEMBER, 7017].includes(code) || !isStraySelf(access, checker))
    return undefined;
  const edits: Edit[] = [];
  const collect = (each: ts.Node): void => {
    if (isStraySelf(each, checker) && memberAround(each))
      edits.push(replace(each.expression, 'this'));
    each.forEachChild(collect);
  };
  if (member) collect(member.parent);
  return {
    text: 'In place of Python’s `self`, write `this`. Here `self` is the global object.',
    mend: mendOf('Use this', edits),
  };
};

/** `self.x`, where `self` is the global object and that has no `x`. */
function isStraySelf(node: ts.Node, checker: ts.TypeChecker): node is ts.PropertyAccessExpression {
  if (!ts.isPropertyAccessExpression(node) || node.expression.getText() !== 'self') return false;
  const declarations = checker.getSymbolAtLocation(node.expression)?.declarations ?? [];
  const own = declarations.some((each) => each.getSourceFile() === node.getSourceFile());
  return !own && !checker.getTypeAtLocation(node.expression).getProperty(node.name.text);
}

const classes: CheckerRule = (fault) => {
  const { node, code, checker } = fault;
  if (code === 2348) {
    const edits = callOf(node) ? [replace(node, `new ${node.getText()}`)] : [];
    return { text: NEEDS_NEW, mend: mendOf('Add new', edits) };
  }
  const made = code === 2554 ? ts.findAncestor(node, ts.isNewExpression) : undefined;
  const ownField =
    code === 2339 && accessAt(fault)?.expression.kind === SyntaxKind.ThisKeyword
      ? memberAround(node)
      : undefined;
  const unused =
    made &&
    /^Expected 0 /.test(fault.message) &&
    checker.getTypeAtLocation(made).getProperty('__init__');
  if (unused || ownField?.name?.getText() === '__init__') {
    return {
      text: '`__init__` is an ordinary name here, and `new` does not call it. Name the method `constructor`, and declare each field in the class.',
    };
  }
  const use = node.parent.parent;
  const assigned =
    ownField && ts.isBinaryExpression(use) && use.operatorToken.kind === SyntaxKind.EqualsToken;
  if (!assigned || use.left !== node.parent || !ts.isConstructorDeclaration(ownField)) return;
  return {
    text: 'Assigning in the constructor does not declare a field. Declare it in the class too, with its type, as in `size: number;`.',
  };
};

const COMPARISON = /^(?:[<>]=?|[=!]==?)$/;

const operators: CheckerRule = ({ node, end, code, checker }) => {
  const blamed = ts.findAncestor(node, (each) => each.end >= end && ts.isBinaryExpression(each));
  if (!blamed || !ts.isBinaryExpression(blamed)) return undefined;
  const { left, right, operatorToken, parent } = blamed;
  const operator = operatorToken.getText();
  const [first, second] = [left, right].map((each) => receiverOf(each, checker));

  // `a < b === c` compares a boolean on purpose, so the two must be of one family.
  const inner = ts.isBinaryExpression(left) ? left.operatorToken.getText() : '';
  const chained =
    [operator, inner].every((each) => COMPARISON.test(each)) &&
    /[<>]/.test(operator) === /[<>]/.test(inner);
  if (chained && ts.isBinaryExpression(left) && [2365, 2367].includes(code)) {
    const middle = left.right;
    const alone =
      !ts.isBinaryExpression(parent) || /^(?:&&|\|\||=)$/.test(parent.operatorToken.getText());
    // Anything but a name or a literal might run code twice.
    const certain = alone && (ts.isIdentifier(middle) || ts.isLiteralExpression(middle));
    const edit = { start: left.end, end: left.end, text: ` && ${middle.getText()}` };
    return {
      text: 'Comparisons do not chain: the first gives `true` or `false`, and that is what the second compares. Join them with `&&`, as in `1 <= n && n <= 5`.',
      mend: certain ? mendOf('Join with &&', [edit]) : undefined,
    };
  }
  const searched = second === 'string' || second === 'array';
  if (operator === 'in' && code === 2322 && searched) return { text: IN_STRING };
  const text = OPERATIONS.get(`${code} ${first} ${operator}`);
  return text ? { text } : undefined;
};

/** By the error's number, the type on the left, and the operator. */
const OPERATIONS = new Map(
  Object.entries({
    '2362 string %':
      '`%` does not format a string. Write a template literal: the text in backticks, with `${name}` for each value.',
    '2362 string *': '`*` does not repeat a string. Write `text.repeat(3)`.',
    '2362 array *': '`*` does not repeat an array. Write `Array(3).fill(0)`.',
    '2365 array +': '`+` does not join arrays. Write `[...first, ...second]`.',
  }),
);

const tuples: CheckerRule = ({ node, code }) => {
  const group = ts.findAncestor(node.parent, (each) => !ts.isBinaryExpression(each));
  // `(0, f)()` is a way to call a function without its object.
  if (code !== 2695 || !group || callOf(group)) return undefined;
  if (!ts.isParenthesizedExpression(group) && !ts.isReturnStatement(group)) return undefined;
  return { text: 'A comma makes no tuple: `(1, 2)` is just `2`. Write an array, `[1, 2]`.' };
};

export const TYPED_HABITS = [typeNames, lengths, self, methods, classes, operators, tuples];
