import { analyze, type Scope, type Variable } from 'eslint-scope';
import type { Editor } from './editor.ts';
import type { Original } from './original.ts';
import { isTopLevel } from './top-level.ts';
import { isFunction, type Node } from './tree.ts';

/** An anonymous function here takes its name from its surroundings, which a wrapper would prevent. */
const NAMING =
  /^(?:Property|MethodDefinition|PropertyDefinition|ClassBody|Class(?:Declaration|Expression)|Variable(?:Declarator|Declaration)|Assignment(?:Expression|Pattern)|Export\w+)$/;

export function holdsStatements(node: Node | undefined): boolean {
  return /^(?:Program|BlockStatement|StaticBlock|SwitchCase)$/.test(node?.type ?? '');
}

/** The node that runs once for each instance of a scope. */
function hostOf(scope: Scope): Node | undefined {
  const block = scope.block as Node;
  if (/^(?:function|for|catch)$/.test(scope.type)) return (block as { body: Node }).body;
  return /^(?:module|block|switch|class-static-block)$/.test(scope.type) ? block : undefined;
}

function contains(outer: Node, inner: Node): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/**
 * Finds the variables that functions read from enclosing scopes. Each such scope gets one more
 * constant, a token. The engine captures it along with the rest, which is what tells bindings apart.
 */
export class Variables {
  /** By host: the declarations of its tokens. */
  readonly tokens = new Map<Node, string>();
  /** By identifier: the site of the read, and its scope's token. */
  readonly reads = new Map<Node, { site: number; token: string }>();
  /** By expression or statement: the calls that count the closures it makes. */
  readonly captures = new Map<Node, string[]>();
  /** Identifiers that can be read twice unnoticed, unlike a global, which may be a getter. */
  readonly declared = new Set<Node>();
  /** Functions that declare a name both as a function and otherwise, which a block may not do. */
  readonly redeclaring = new Set<Node>();
  readonly #tokenNames = new Map<Scope, string>();
  readonly #editor: Editor;
  readonly #original: Original | undefined;
  readonly #parents: Map<Node, Node>;

  /** With no `original`, no read becomes a step. */
  constructor(program: Node, parents: Map<Node, Node>, editor: Editor, original?: Original) {
    this.#editor = editor;
    this.#original = original;
    this.#parents = parents;
    const { scopes } = analyze(program as Parameters<typeof analyze>[0], {
      ecmaVersion: 2022,
      sourceType: 'module',
      ignoreEval: true,
      fallback: 'iteration',
    });
    for (const scope of scopes)
      for (const variable of scope.variables) this.#study(variable, scope);
  }

  #study(variable: Variable, scope: Scope): void {
    const { defs, references, identifiers } = variable;
    for (const { identifier } of references) this.declared.add(identifier as Node);
    if (defs.length > 1 && defs.some(({ type }) => type === 'FunctionName')) {
      this.redeclaring.add(scope.block as Node);
    }
    const host = hostOf(scope);
    const original = this.#original;
    const name = identifiers[0] && original?.find(identifiers[0] as Node);
    if (!original || !host || name?.type !== 'Identifier') return;

    const keyword = original.keywordOf(name);
    const constant =
      defs[0]?.type === 'ImportBinding' ||
      (/^(?:const|function|class)$/.test(keyword) && isTopLevel(original, name));
    const closures = new Set<Node>();
    let declaration: number | undefined;
    for (const reference of references) {
      const identifier = reference.identifier as Node;
      const user = reference.from.variableScope as Scope;
      if (user === scope.variableScope || !contains(host, identifier)) continue;
      const found = original.find(identifier);
      if (!found || found === name) continue;
      declaration ??= this.#editor.site({ range: original.rangeOf(name), keyword, constant });
      if (user.type === 'function') closures.add(user.block as Node);
      if (!reference.isRead()) continue;
      const site = this.#editor.site({
        range: original.rangeOf(found),
        key: name.name,
        declaration,
      });
      this.reads.set(identifier, { site, token: this.#tokenOf(scope, host) });
    }
    for (const closure of closures) {
      const maker = this.#makerOf(closure);
      if (!maker || !contains(host, maker)) continue;
      const call = `${this.#editor.hook(declaration!, 'captured')}(${this.#tokenOf(scope, host)})`;
      this.captures.set(maker, [...(this.captures.get(maker) ?? []), call]);
    }
  }

  #tokenOf(scope: Scope, host: Node): string {
    let token = this.#tokenNames.get(scope);
    if (token) return token;
    const site = this.#editor.site();
    token = `${this.#editor.name}scope${site}`;
    this.#tokenNames.set(scope, token);
    this.tokens.set(
      host,
      `${this.tokens.get(host) ?? ''}const ${token}=${this.#editor.hook(site, 'scope')}();`,
    );
    return token;
  }

  /** The nearest node around a function before which a call can go without costing it its name. */
  #makerOf(node: Node): Node | undefined {
    const parent = this.#parents.get(node);
    if (!parent || node.type.endsWith('Pattern')) return undefined;
    if (holdsStatements(parent) && node.type.endsWith('Declaration')) return node;
    const wrappable = node.type === 'ObjectExpression' || node.type === 'AssignmentExpression';
    if (!wrappable && (NAMING.test(parent.type) || node.type === 'Property'))
      return this.#makerOf(parent);
    return wrappable || isFunction(node) || node.type.endsWith('Expression') ? node : undefined;
  }
}
