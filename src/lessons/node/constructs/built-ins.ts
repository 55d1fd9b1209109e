import ts from 'typescript';
import { libPath } from '../../../typecheck/shared/libs.ts';

/** Interfaces that declare the members of something that learners know by another name. */
const OWNERS: Record<string, string> = {
  CallableFunction: 'Function',
  NewableFunction: 'Function',
  Console: 'console',
  ReadonlyArray: 'Array',
  ReadonlyMap: 'Map',
  ReadonlySet: 'Set',
  IteratorObject: 'Iterator',
  IteratorYieldResult: 'IteratorResult',
  IteratorReturnResult: 'IteratorResult',
};

/**
 * The built-ins that a node names: `Proxy`, `Object.keys`, `Array.map` or `ProxyHandler.get`.
 * A name that the text or a package declares is none.
 */
export function builtInNames(node: ts.Node, checker: ts.TypeChecker): string[] {
  if (!ts.isIdentifier(node) && !ts.isStringLiteralLike(node)) return [];
  if (ts.isIdentifier(node) && ts.isConstTypeReference(node.parent)) return [];
  const names = symbolsAt(node, checker).flatMap((symbol) => {
    const declarations = symbol.declarations ?? [];
    const builtIn = declarations.find((each) =>
      each.getSourceFile().fileName.startsWith(libPath('')),
    );
    if (builtIn) return [qualify(symbol.name, builtIn)];
    // The checker makes these up, so they have no declaration.
    if (symbol.name === 'prototype') return ['Function.prototype'];
    return declarations.length === 0 && isImplicitGlobal(node) ? [symbol.name] : [];
  });
  // `Object` in `Object.keys` is not a use of its own.
  const isHolder = ts.isPropertyAccessExpression(node.parent) && node.parent.expression === node;
  return isHolder && symbolsAt(node.parent.name, checker).length > 0 && !isImplicitGlobal(node)
    ? []
    : names;
}

function isImplicitGlobal(node: ts.Identifier | ts.StringLiteralLike): boolean {
  return ts.isIdentifier(node) && ['undefined', 'globalThis', 'arguments'].includes(node.text);
}

function symbolsAt(
  node: ts.MemberName | ts.StringLiteralLike,
  checker: ts.TypeChecker,
): ts.Symbol[] {
  const { parent } = node;
  const memberOf = (type?: ts.Type): ts.Symbol[] =>
    (type?.isUnion() ? type.types : [type]).flatMap((each) => each?.getProperty(node.text) ?? []);

  if (ts.isObjectLiteralElement(parent) && parent.name === node) {
    if (!ts.isObjectLiteralExpression(parent.parent)) return [];
    const expected = memberOf(checker.getContextualType(parent.parent));
    const value = checker.getShorthandAssignmentValueSymbol(parent);
    return value ? [...expected, value] : expected;
  }
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node) {
    const isByName = ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken;
    return isByName ? memberOf(checker.getTypeAtLocation(parent.parent)) : [];
  }
  if (ts.isStringLiteralLike(node) && !ts.isElementAccessExpression(parent)) return [];
  const symbol = checker.getSymbolAtLocation(node);
  return symbol ? [symbol] : [];
}

function qualify(name: string, declaration: ts.Declaration): string {
  const owner = ts.findAncestor(
    declaration.parent,
    (each) =>
      ts.isInterfaceDeclaration(each) ||
      ts.isClassDeclaration(each) ||
      ts.isModuleDeclaration(each) ||
      ts.isTypeAliasDeclaration(each) ||
      ts.isVariableDeclaration(each),
  );
  const ownerName = owner && ts.getNameOfDeclaration(owner as ts.Declaration)?.getText();
  if (!ownerName || ownerName === 'global') return name;
  return `${OWNERS[ownerName] ?? ownerName.replace(/Constructor$/, '')}.${name}`;
}
