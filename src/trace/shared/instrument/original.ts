import { parse, type ParserPlugin } from '@babel/parser';
import { TraceMap, traceSegment } from '@jridgewell/trace-mapping';
import type { Compiled } from '../../../compiler/shared/compile.ts';
import { languageOf, splitFiles, textInPlace } from '../../../snippet/files.ts';
import { SOURCE_NAME, type Range } from '../../../snippet/position.ts';
import type { Binding } from '../step.ts';
import { Lines } from './lines.ts';
import { isFunction, isWrapper, parentsIn, unwrapped, type Node } from './tree.ts';

const MAX_NAME_LENGTH = 32;

function parseFile(text: string, typed: boolean, script?: boolean): Node {
  const parseWith = (decorators: ParserPlugin): Node =>
    parse(text, {
      sourceType: script ? 'script' : 'module',
      errorRecovery: true,
      attachComment: false,
      plugins: [
        ['estree', { classFeatures: true }],
        ...(typed ? (['typescript'] as const) : []),
        'decoratorAutoAccessors',
        decorators,
      ],
    }).program as unknown as Node;
  try {
    return parseWith('decorators');
  } catch {
    return parseWith('decorators-legacy');
  }
}

/** Each file has a tree of its own, with the offsets of the whole text. */
function parseFiles(text: string, { javascript, script }: Compiled): Node[] {
  const files = splitFiles(text);
  return files.flatMap((file) => {
    const language = languageOf(file.name, javascript);
    if (language === 'json') return [];
    try {
      return parseFile(textInPlace(text, file), language === 'ts', script);
    } catch (error) {
      // A file that nothing imports was not compiled, and may hold anything.
      if (file === files.at(-1)) throw error;
      return [];
    }
  });
}

/** The part whose anchor stands for a node that has no token to rely on. */
function bearerOf(node: Node): Node | undefined {
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
      return unwrapped(node.right);
    case 'AssignmentExpression':
      return unwrapped(node.left);
    case 'SpreadElement':
      return unwrapped(node.argument);
    case 'TaggedTemplateExpression':
      return unwrapped(node.tag);
    case 'ArrowFunctionExpression':
      // Its start moves when it loses its type parameters.
      return unwrapped(node.body);
    default:
      return undefined;
  }
}

/** The offset of a token that esbuild maps and that stripping leaves in place. */
function anchorOf(node: Node): number {
  const bearer = bearerOf(node);
  if (bearer) return anchorOf(bearer);
  if (node.type === 'MemberExpression') return node.computed ? node.end - 1 : node.property.start;
  if (node.type === 'VariableDeclarator') return node.id.start;
  return node.type === 'CallExpression' ? node.end - 1 : node.start;
}

/** Tells apart the nodes that share a type and an anchor, as both of `a + b * c` do. */
function heightOf(node: Node): number {
  const bearer = bearerOf(node);
  return bearer ? heightOf(bearer) + 1 : 0;
}

/**
 * Finds the learner's node for a compiled one. A source map gives only starts, and stripped code
 * has lost its types' extents, so the TypeScript is parsed too. What the compiler made up has no counterpart, and so never becomes a step.
 */
export class Original {
  readonly #text: string;
  readonly #lines: Lines;
  readonly #compiledLines: Lines;
  readonly #map: TraceMap | undefined;
  readonly #parents: Map<Node, Node>;
  readonly #nodes = new Map<string, Node[]>();

  constructor(text: string, compiled: Compiled) {
    const { code, mappings } = compiled;
    this.#text = text;
    this.#lines = new Lines(text);
    this.#compiledLines = new Lines(code);
    if (mappings !== undefined)
      this.#map = new TraceMap({ version: 3, sources: [SOURCE_NAME], names: [], mappings });
    this.#parents = new Map(parseFiles(text, compiled).flatMap((file) => [...parentsIn(file)]));
    for (const node of this.#parents.keys()) {
      const key = `${node.type}@${anchorOf(node)}`;
      this.#nodes.set(key, [node, ...(this.#nodes.get(key) ?? [])]);
    }
  }

  #anchoredAt(offset: number, compiled: Node): Node | undefined {
    const nodes = this.#nodes.get(`${compiled.type}@${offset}`) ?? [];
    // esbuild may have folded an operand, and so changed the height.
    return nodes.find((node) => heightOf(node) === heightOf(compiled)) ?? nodes[0];
  }

  find(compiled: Node): Node | undefined {
    if (!this.#map) return this.#anchoredAt(anchorOf(compiled), compiled);
    const { line, column } = this.#compiledLines.positionOf(anchorOf(compiled));
    const segment = traceSegment(this.#map, line - 1, column - 1);
    if (!segment || segment.length === 1) return undefined;
    const offset = this.#lines.offsetOf({ line: segment[2] + 1, column: segment[3] + 1 });
    const found = this.#anchoredAt(offset, compiled);
    if (found?.type === 'Identifier' && compiled.type === 'Identifier') {
      // A renamed `a` is `a2` or `_a`.
      return compiled.name.replace(/^_?/, '_').startsWith(found.name.replace(/^_?/, '_'))
        ? found
        : undefined;
    }
    const exact = segment[0] === column - 1;
    return exact || !/^(?:Member|Call)Expression$/.test(compiled.type) ? found : undefined;
  }

  /** The expression that uses this one, such as the call or assignment around a member. */
  around(node: Node): Node {
    const parent = this.#parents.get(node) ?? node;
    return isWrapper(parent) ? this.around(parent) : parent;
  }

  rangeOf(node: Node): Range {
    // An identifier's node includes its type annotation.
    const end =
      node.type === 'Identifier' ? Math.min(node.end, node.start + node.name.length) : node.end;
    return { start: this.#lines.positionOf(node.start), end: this.#lines.positionOf(end) };
  }

  /** An expression's text, if that would make a good name for its value. */
  nameOf(expression: Node): string {
    const node = unwrapped(expression);
    if (node.type === 'Identifier') return node.name;
    if (node.type !== 'MemberExpression' && node.type !== 'CallExpression') return '';
    if (node.end - node.start > MAX_NAME_LENGTH) return '';
    const text = this.#text.slice(node.start, node.end);
    return text.includes('\n') ? '' : text;
  }

  /** Lowering turns some classes into `let` and some constants into `var`, so ask the source. */
  keywordOf(declared: Node): Binding['keyword'] {
    const parent = this.#parents.get(declared);
    if (!parent || parent.type === 'CatchClause') return 'parameter';
    if (parent.type === 'VariableDeclaration') {
      return parent.kind === 'var' || parent.kind === 'let' ? parent.kind : 'const';
    }
    if (isFunction(parent)) return parent.id === declared ? 'function' : 'parameter';
    if (parent.type === 'ClassDeclaration' || parent.type === 'ClassExpression') return 'class';
    return /^TS(?:Enum|Module)Declaration$/.test(parent.type) ? 'const' : this.keywordOf(parent);
  }
}
