import ts from 'typescript';

const Kind = ts.SyntaxKind;

/** Parts that only hold a construct together. Their parent or their children are named instead. */
const GLUE = new Set([
  Kind.SourceFile,
  Kind.EndOfFileToken,
  Kind.Identifier,
  Kind.Block,
  Kind.ExpressionStatement,
  Kind.EmptyStatement,
  Kind.SemicolonClassElement,
  Kind.VariableStatement,
  Kind.VariableDeclaration,
  Kind.Parameter,
  Kind.BindingElement,
  Kind.PropertyAssignment,
  Kind.ParenthesizedExpression,
  Kind.ParenthesizedType,
  Kind.BinaryExpression,
  Kind.TemplateHead,
  Kind.TemplateMiddle,
  Kind.TemplateTail,
  Kind.TemplateSpan,
  Kind.TemplateLiteralTypeSpan,
  Kind.EqualsGreaterThanToken,
  Kind.QuestionToken,
  Kind.ColonToken,
  Kind.DotDotDotToken,
  Kind.TypeReference,
  Kind.ExpressionWithTypeArguments,
  Kind.PropertySignature,
  Kind.CatchClause,
  Kind.CaseBlock,
  Kind.CaseClause,
  Kind.DefaultClause,
  Kind.EnumMember,
  Kind.ModuleBlock,
]);

/** `SyntaxKind` has aliases such as `FirstNode`, which hide the real names from a reverse look-up. */
const KIND_NAMES = new Map(
  Object.entries(Kind)
    .filter(([name]) => !/^(?:First|Last|\d)/.test(name))
    .reverse()
    .map(([name, kind]) => [kind, name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase()]),
);

/** A keyword or an operator is named by its text, and anything else after its kind. */
function ownName(kind: ts.SyntaxKind): string {
  return ts.tokenToString(kind) ?? KIND_NAMES.get(kind) ?? `syntax-${kind}`;
}

/** What a node is, then each variation that it shows. Only `GLUE` goes without a name. */
export function syntaxNames(node: ts.Node): string[] {
  const name = specialName(node) ?? (GLUE.has(node.kind) ? [] : ownName(node.kind));
  return [name, variations(node).filter((each) => each !== false)].flat();
}

/** For a kind that stands for several constructs. */
function specialName(node: ts.Node): string | undefined {
  if (ts.isVariableDeclarationList(node)) {
    const flags = node.flags & ts.NodeFlags.BlockScoped;
    return ['var', 'let', 'const', undefined, 'using'][flags] ?? 'await-using';
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return node.operator === Kind.PlusToken ? 'unary-plus' : ownName(node.operator);
  }
  if (ts.isTypeOperatorNode(node)) {
    return node.operator === Kind.ReadonlyKeyword ? 'readonly-array' : ownName(node.operator);
  }
  if (ts.isHeritageClause(node)) {
    return ts.isInterfaceDeclaration(node.parent) ? 'interface-extends' : ownName(node.token);
  }
  if (ts.isMetaProperty(node)) return node.getText();
  if (ts.isAsExpression(node)) return ts.isConstTypeReference(node.type) ? 'as-const' : 'as';
  if (ts.isLiteralTypeNode(node) && node.literal.kind === Kind.NullKeyword) return 'null';
  if (ts.isTypeParameterDeclaration(node) && ts.isMappedTypeNode(node.parent)) return 'mapped-type';
  if (ts.isNumericLiteral(node) && /^0[box]/i.test(node.getText())) return 'radix-literal';
  if (ts.isBlock(node) && ts.isTryStatement(node.parent) && node.parent.finallyBlock === node) {
    return 'finally';
  }
  if (node.kind === Kind.QuestionDotToken) return 'optional-chaining';
  if (node.kind === Kind.ExclamationToken) return 'definite-assignment';
  if (ts.isSourceFile(node)) return undefined;
  return tokenName(node);
}

/** For a token whose meaning depends on where it stands. */
function tokenName(node: ts.Node): string | undefined {
  const { kind, parent } = node;
  const isMappedModifier = kind === Kind.PlusToken || kind === Kind.MinusToken;
  if (isMappedModifier && ts.isMappedTypeNode(parent)) return 'mapped-type-modifier';
  if (kind === Kind.AsteriskToken && !ts.isBinaryExpression(parent)) {
    return ts.isYieldExpression(parent) ? 'yield*' : 'generator';
  }
  if (kind === Kind.QuestionToken && !ts.isConditionalExpression(parent)) {
    return ts.isParameter(parent) ? 'optional-parameter' : 'optional-member';
  }
  if (kind === Kind.DotDotDotToken) {
    return ts.isNamedTupleMember(parent) ? 'rest-type' : 'rest';
  }
  if (kind === Kind.AwaitKeyword) return 'for-await';
  if (ts.isTypeParameterDeclaration(parent) && ts.isModifier(node)) {
    return `${ownName(kind)}-type-parameter`;
  }
  return kind === Kind.ConstKeyword ? 'const-enum' : undefined;
}

function variations(node: ts.Node): (string | false)[] {
  if (ts.isParameter(node)) {
    return [
      node.name.getText() === 'this' && 'this-parameter',
      node.initializer !== undefined && 'default-parameter',
      ts.isParameterPropertyDeclaration(node, node.parent) && 'parameter-property',
    ];
  }
  if (ts.isTypeParameterDeclaration(node) && !ts.isMappedTypeNode(node.parent)) {
    return [
      node.constraint !== undefined && 'type-constraint',
      node.default !== undefined && 'type-parameter-default',
    ];
  }
  if (ts.isBindingElement(node)) return [node.initializer !== undefined && 'destructuring-default'];
  if (ts.isMappedTypeNode(node)) return [node.nameType !== undefined && 'key-remapping'];
  if (ts.isIndexedAccessTypeNode(node)) {
    return [node.indexType.kind === Kind.NumberKeyword && 'element-type'];
  }
  if (ts.isFunctionDeclaration(node) || ts.isConstructorDeclaration(node)) {
    return [!node.body && !hasModifier(node, ts.ModifierFlags.Ambient) && 'overload'];
  }
  if (ts.isMethodDeclaration(node)) {
    return [!node.body && !hasModifier(node, ts.ModifierFlags.Abstract) && 'overload'];
  }
  if (ts.isExpressionWithTypeArguments(node)) {
    return [!ts.isHeritageClause(node.parent) && 'instantiation-expression'];
  }
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    return [node.typeArguments !== undefined && 'type-arguments'];
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === Kind.EqualsToken) {
    return [
      ts.isArrayLiteralExpression(node.left) && 'array-binding-pattern',
      ts.isObjectLiteralExpression(node.left) && 'object-binding-pattern',
    ];
  }
  return [];
}

function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

/** Comments that change what the compiler does, such as `// @ts-expect-error`. */
export function directiveNames(text: string): { name: string; offset: number }[] {
  return [...text.matchAll(/\/[/*]+\s*(@ts-[a-z-]+)/g)].map(({ 1: name = '', index }) => ({
    name,
    offset: index,
  }));
}
