/** Blanks what TypeScript adds to JavaScript. Whatever is not known here is left as it stands. */
import { nextToken } from '../../../text/next-token.ts';
import { Blanks, breaksLine } from './blanks.ts';
import { forEachChild, NeedsEsbuild, type Syntax } from './syntax.ts';

/** Deeper trees go to esbuild, so that the choice never depends on the size of a stack. */
const MAX_DEPTH = 200;

const TYPES_ALONE = /^TS(?:Interface|TypeAlias)Declaration$|^TSDeclare|^TSIndexSignature$/;
const MAKES_CODE = new Map([
  ['TSEnumDeclaration', 'Enums'],
  ['TSModuleDeclaration', 'Namespaces'],
  ['TSParameterProperty', 'Parameter properties'],
  ['TSTypeAssertion', 'Assertions in angle brackets'],
  ['Decorator', 'Decorators'],
]);
const HOLDS_A_TYPE = /^(?:type[A-Z]|returnType|superTypeParameters|implements)/;
const ENDS_ITSELF = /^(?:(?:Function|Class)Declaration|MethodDefinition|StaticBlock)$/;
const OPERATOR = /[-+<>]/y;
const ASSERTION = /(?:as|satisfies)\b/y;
const MODIFIERS = /\b(?:public|protected|private|readonly|override)\b/g;

function leavesNoCode(node: Syntax): boolean {
  if (node.type === 'MethodDefinition') return node.value!.type === 'TSDeclareMethod';
  if (node.type === 'PropertyDefinition') return Boolean(node.abstract ?? node.declare);
  if (TYPES_ALONE.test(node.type) || node.declare) return true;
  if (node.importKind === 'type' || node.exportKind === 'type') return true;
  if (node.declaration) return leavesNoCode(node.declaration);
  if (node.type !== 'TSModuleDeclaration' || !node.body) return false;
  const inside = node.body as Syntax;
  // A `declare const` makes its namespace an object, though an empty one.
  const isType = (each: Syntax): boolean =>
    /^TS(?:Interface|TypeAlias|Module)/.test((each.declaration ?? each).type) &&
    !(each.declaration ?? each).declare &&
    leavesNoCode(each);
  return Array.isArray(inside.body) ? inside.body.every(isType) : isType(inside);
}

const isAssertion = ({ type }: Syntax): boolean =>
  type === 'TSAsExpression' || type === 'TSSatisfiesExpression';

/** Without its type, `a + b as T * c` would multiply first. */
function regroups(left: Syntax): boolean {
  if (!isAssertion(left)) return false;
  return left.expression!.type === 'BinaryExpression' || regroups(left.expression!);
}

class Eraser {
  readonly blanks: Blanks;
  readonly #definesFields: boolean;
  readonly #erasedNames = new Set<string | undefined>();
  #defaultExport: string | undefined;
  #depth = 0;

  constructor(text: string, definesFields: boolean) {
    this.blanks = new Blanks(text);
    this.#definesFields = definesFields;
  }

  /** `export default T` looks like JavaScript even where `T` is a type. */
  get mayExportType(): boolean {
    return this.#defaultExport !== undefined && this.#erasedNames.has(this.#defaultExport);
  }

  visit(node: Syntax): void {
    if (++this.#depth > MAX_DEPTH) throw new NeedsEsbuild();
    if (MAKES_CODE.has(node.type)) throw new NeedsEsbuild(MAKES_CODE.get(node.type));
    this.#eraseOwnTypes(node);
    const list = [node.body, node.consequent].find(Array.isArray) as Syntax[] | undefined;
    if (list) this.#visitList(list);
    forEachChild(node, (child, field) => {
      if (list === node[field as keyof Syntax] || HOLDS_A_TYPE.test(field)) return;
      this.visit(child);
      if (field !== 'init' && field !== 'left') this.#endStatement(child);
    });
    this.#depth -= 1;
  }

  /** Statements or a class's members. Blanking must not join one to a last that has no semicolon. */
  #visitList(list: Syntax[]): void {
    const { blanks } = this;
    let ended = true;
    for (const node of list) {
      const erased = leavesNoCode(node);
      if (erased) this.#eraseWhole(node);
      else this.visit(node);
      if (!ended && blanks.isEdge(node.start)) blanks.write(node.start, ';');
      ended =
        erased ||
        this.#endStatement(node) ||
        blanks.text[node.end - 1] === ';' ||
        ENDS_ITSELF.test((node.declaration ?? node).type);
    }
  }

  #eraseWhole(node: Syntax): void {
    if (node.decorators?.length) throw new NeedsEsbuild(MAKES_CODE.get('Decorator'));
    this.blanks.blank(node);
    this.#erasedNames.add((node.declaration ?? node).id?.name);
    for (const { local } of node.specifiers ?? []) this.#erasedNames.add(local?.name);
  }

  /** A type ends a statement where an expression would go on, as before a line that starts `(`. */
  #endStatement({ type, end }: Syntax): boolean {
    if (!this.blanks.isEdge(end - 1)) return false;
    if (!/Statement$|Declaration$|^PropertyDefinition$/.test(type)) return false;
    this.blanks.write(end - 1, ';');
    return true;
  }

  #eraseOwnTypes(node: Syntax): void {
    const { blanks } = this;
    switch (node.type) {
      case 'VariableDeclarator':
        if (node.definite) this.#eraseMarkAfterName(node.id!, '!');
        return blanks.blank(node.id!.typeAnnotation);
      case 'CatchClause':
        return blanks.blank(node.param?.typeAnnotation);
      case 'ArrowFunctionExpression':
        this.#keepArrowOnItsLine(node);
        return this.#eraseSignature(node);
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        return this.#eraseSignature(node);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.#eraseClassHead(node);
      case 'PropertyDefinition':
        if (!this.#definesFields) throw new NeedsEsbuild('Fields without useDefineForClassFields');
        return this.#eraseMemberHead(node);
      case 'MethodDefinition':
        return this.#eraseMemberHead(node);
      case 'CallExpression':
      case 'NewExpression':
      case 'TaggedTemplateExpression':
      case 'TSInstantiationExpression':
        // The parser may see type arguments in `a < b > -c`, where tsc sees two comparisons.
        if (node.typeArguments?.end === node.end && this.#follows(OPERATOR, node.end))
          throw new NeedsEsbuild();
        return blanks.blank(node.typeArguments);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
        return blanks.blank({ start: nextToken(blanks.text, node.expression!.end), end: node.end });
      case 'BinaryExpression':
        // It may also see comparisons in `f<T> as (U)`, and a call of `as`.
        if (regroups(node.left!) || this.#follows(ASSERTION, node.right!.start))
          throw new NeedsEsbuild();
        return;
      case 'ExportDefaultDeclaration':
        this.#defaultExport = node.declaration!.name;
        return;
      case 'ImportDeclaration':
      case 'ExportNamedDeclaration':
        for (const specifier of node.specifiers!.filter(leavesNoCode)) {
          this.#erasedNames.add(specifier.local!.name);
          blanks.blank(specifier);
          blanks.blankNext(',', specifier.end);
        }
    }
  }

  #follows(token: RegExp, offset: number): boolean {
    token.lastIndex = nextToken(this.blanks.text, offset);
    return token.test(this.blanks.text);
  }

  #eraseMarkAfterName({ start, name = '' }: Syntax, mark: string): void {
    this.blanks.blankNext(mark, start + name.length);
  }

  #eraseSignature({ type, typeParameters, params = [], returnType }: Syntax): void {
    const { blanks } = this;
    blanks.blank(typeParameters);
    blanks.blank(returnType);
    for (const param of params) {
      const target = param.left ?? param;
      if (param === params[0] && param.name === 'this' && type !== 'ArrowFunctionExpression') {
        blanks.blank(param);
        blanks.blankNext(',', param.end);
      }
      if (target.optional) this.#eraseMarkAfterName(target, '?');
      blanks.blank(target.typeAnnotation);
    }
  }

  /** No line may break after `return` or before `=>`, so a bracket moves across a long type. */
  #keepArrowOnItsLine({ typeParameters: before, returnType: after }: Syntax): void {
    const { blanks } = this;
    if (before && breaksLine(blanks.text, before.start, nextToken(blanks.text, before.end))) {
      if (blanks.blankNext('(', before.end) === before.end) throw new NeedsEsbuild();
      blanks.write(before.start, '(');
    }
    if (after && breaksLine(blanks.text, after.start, after.end)) {
      blanks.blankNext(')', after.start - 1);
      blanks.write(after.end - 1, ')');
    }
  }

  #eraseClassHead(node: Syntax): void {
    const { blanks } = this;
    if (node.abstract) this.#eraseWords(/^abstract\b/g, node.start, node.end);
    blanks.blank(node.typeParameters);
    blanks.blank(node.superTypeParameters);
    const [first] = node.implements ?? [];
    if (!first) return;
    const start = blanks.text.lastIndexOf('implements', first.start - 1);
    blanks.blank({ start, end: node.implements!.at(-1)!.end });
  }

  #eraseMemberHead(node: Syntax): void {
    const { blanks } = this;
    if (node.accessor) throw new NeedsEsbuild('Accessor fields');
    const key = node.key!;
    this.#eraseWords(MODIFIERS, node.start, key.start);
    const keyEnd = node.computed ? nextToken(blanks.text, key.end) + 1 : key.end;
    if (node.optional || node.definite) blanks.blankNext(node.optional ? '?' : '!', keyEnd);
    blanks.blank(node.typeParameters);
    blanks.blank(node.typeAnnotation);
  }

  #eraseWords(words: RegExp, start: number, end: number): void {
    if (start === end) return;
    for (const { 0: word, index } of this.blanks.text.slice(start, end).matchAll(words))
      this.blanks.blank({ start: start + index, end: start + index + word.length });
  }
}

/** `definesFields` is the option `useDefineForClassFields`. */
export function eraseTypes(text: string, program: Syntax, definesFields: boolean): string {
  const eraser = new Eraser(text, definesFields);
  eraser.visit(program);
  if (eraser.mayExportType) throw new NeedsEsbuild();
  return eraser.blanks.toString();
}
