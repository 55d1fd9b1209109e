/** What one compiled file imports and exports. */
import { parse, type Identifier, type Literal } from 'acorn';
import { analyze } from 'eslint-scope';
import type { Position } from '../../../snippet/position.ts';
import {
  isFunction,
  parentsIn,
  type Node,
  type NodeOf,
} from '../../../trace/shared/instrument/tree.ts';
import type { Mapped } from '../result.ts';
import { createLocator } from '../source-map.ts';
import type { Source } from './sources.ts';

export interface Request {
  specifier: string;
  position: Position | undefined;
  /** Absent for a package. */
  module?: Module;
}

export interface ImportedName {
  request: Request;
  /** Absent for `import * as`. */
  imported: string | undefined;
  position: Position | undefined;
  /** Leaves out `export { name }`. */
  uses: Set<Node>;
}

export interface Module extends Source, Mapped {
  parents: Map<Node, Node>;
  /** In the order in which they run. */
  requests: Request[];
  /** By local name. */
  imports: Map<string, ImportedName>;
  /** Local names, by exported name. */
  exports: Map<string, string>;
  /** The requests of `export *`. */
  stars: Request[];
  /** A computed `import()` has no specifier. */
  dynamicImports: { node: Node; specifier: string | undefined }[];
  /** The statements that import or export. esbuild gives each its own lines. */
  links: Node[];
  /** The functions that esbuild added at the top. */
  helpers: Node[];
  /** The `var` that esbuild makes of `export default`. */
  defaultVariable?: Node;
  /** Top-level variables that can change after the file has run. */
  changing: Set<string>;
  /** The names that it uses and does not declare. */
  globals: Set<string>;
  awaits: boolean;
}

function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

function importedBy(node: NodeOf<'ImportDeclaration'>['specifiers'][number]): string | undefined {
  if (node.type === 'ImportSpecifier') return nameOf(node.imported);
  return node.type === 'ImportDefaultSpecifier' ? 'default' : undefined;
}

function awaitsAtTop(node: Node, parents: Map<Node, Node>): boolean {
  if (node.type !== 'AwaitExpression' && !(node.type === 'ForOfStatement' && node.await))
    return false;
  for (let outer = parents.get(node); outer; outer = parents.get(outer)) {
    if (isFunction(outer)) return false;
  }
  return true;
}

/** esbuild leaves three forms: `import`, `export *`, and one `export { … }` of local names. */
export function readModule(source: Source, { code, mappings }: Mapped): Module {
  const program = parse(code, {
    ecmaVersion: 'latest',
    sourceType: 'module',
    ranges: true,
    locations: true,
  });
  const locate = createLocator(mappings);
  const placeOf = ({ loc }: Node): Position | undefined =>
    locate({ line: loc!.start.line, column: loc!.start.column + 1 });
  const parents = parentsIn(program);
  const scope = analyze(program as Parameters<typeof analyze>[0], {
    ecmaVersion: 2022,
    sourceType: 'module',
    ignoreEval: true,
    fallback: 'iteration',
  }).scopes.find(({ type }) => type === 'module')!;
  const changing = scope.variables.filter(({ references }) =>
    references.some((each) => each.isWrite() && each.from.variableScope !== scope),
  );
  const module: Module = {
    ...source,
    code,
    mappings,
    parents,
    requests: [],
    imports: new Map(),
    exports: new Map(),
    stars: [],
    dynamicImports: [],
    links: [],
    helpers: [],
    changing: new Set(changing.map(({ name }) => name)),
    globals: new Set(scope.through.map(({ identifier }) => identifier.name)),
    awaits: false,
  };

  const unmappedLines = /^;*/.exec(mappings)![0].length;
  for (const node of program.body) {
    if (node.type === 'ImportDeclaration' || node.type === 'ExportAllDeclaration') {
      const request = { specifier: nameOf(node.source), position: placeOf(node.source) };
      module.requests.push(request);
      module.links.push(node);
      if (node.type === 'ExportAllDeclaration') module.stars.push(request);
      for (const each of node.type === 'ImportDeclaration' ? node.specifiers : []) {
        const uses = scope.set
          .get(each.local.name)!
          .references.map(({ identifier }) => identifier as Node)
          .filter((use) => parents.get(use)?.type !== 'ExportSpecifier');
        const name = {
          request,
          imported: importedBy(each),
          position: placeOf(each),
          uses: new Set(uses),
        };
        module.imports.set(each.local.name, name);
      }
    } else if (node.type === 'ExportNamedDeclaration') {
      module.links.push(node);
      for (const { exported, local } of node.specifiers)
        module.exports.set(nameOf(exported), nameOf(local));
    } else if (code.startsWith('var __', node.start) && node.loc!.end.line <= unmappedLines) {
      module.helpers.push(node);
    } else if (code.startsWith('var main_default = ', node.start)) {
      module.defaultVariable = node;
    }
  }
  for (const node of parents.keys()) {
    module.awaits ||= awaitsAtTop(node, parents);
    if (node.type !== 'ImportExpression') continue;
    const specifier = node.source.type === 'Literal' ? nameOf(node.source) : undefined;
    module.dynamicImports.push({ node, specifier });
  }
  return module;
}
