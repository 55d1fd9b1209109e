/** Writes the files as one module. Each keeps a scope of its own, so nothing in it is renamed. */
import type { Node } from '../../../trace/shared/instrument/tree.ts';
import type { Compiled } from '../result.ts';
import { exportsOf, findExport, starredPackages } from './exports.ts';
import type { Module } from './module.ts';
import { Output, type Edit } from './output.ts';
import { isRelative, resolvePath, spellings } from './paths.ts';
import { RUNTIME } from './runtime.ts';
import { listOf } from './sources.ts';
import { spell, TopLevel } from './top-level.ts';

const quote = JSON.stringify;

function member(object: string, name: string): string {
  return spell(name) === name ? `${object}.${name}` : `${object}[${quote(name)}]`;
}

/** The brackets keep `__proto__` an ordinary key. */
function key(name: string): string {
  return name === '__proto__' ? '["__proto__"]' : spell(name);
}

function editAt({ loc }: Node, length: number, text: string): Edit {
  return { line: loc!.start.line, column: loc!.start.column, length, text };
}

function importedFiles({ requests }: Module): Module[] {
  return [...new Set(requests.flatMap(({ module }) => module ?? []))];
}

function isInCycle(module: Module): boolean {
  const reached = new Set(importedFiles(module));
  for (const each of reached) for (const next of importedFiles(each)) reached.add(next);
  return reached.has(module);
}

/** Makes a use of an imported name read `value` instead. */
function redirect({ parents }: Module, use: Node, name: string, value: string): Edit {
  const parent = parents.get(use)!;
  const outer = parent.type === 'AssignmentPattern' ? parents.get(parent)! : parent;
  const called =
    (parent.type === 'CallExpression' && parent.callee === use) ||
    (parent.type === 'TaggedTemplateExpression' && parent.tag === use);
  const shorthand = outer.type === 'Property' && outer.shorthand && outer.start === use.start;
  // The comma keeps the exports from being `this`.
  const text = called ? `(0, ${value})` : shorthand ? `${key(name)}: ${value}` : value;
  return editAt(use, use.end - use.start, text);
}

interface Bindings {
  /** Declarations that hold from the start. */
  early: string[];
  /** Declarations for when the imported files have run. */
  late: string[];
  edits: Edit[];
  /** The expression for each name that is imported from a file. */
  values: Map<string, string>;
}

/**
 * An import becomes a constant, which leaves the code as it was written. If it can change, or a
 * cycle can use it too early, each use reads the other file's variable instead.
 */
function bindImports(module: Module, top: TopLevel): Bindings {
  const bindings: Bindings = { early: [], late: [], edits: [], values: new Map() };
  const cyclic = isInCycle(module);
  for (const [local, { request, imported, uses }] of module.imports) {
    const from = request.module;
    if (!from || imported === undefined) {
      const value = from ? top.namespaceOf(from) : top.bind(request, imported, local);
      if (value !== local) bindings.early.push(`const ${local} = ${value};`);
      continue;
    }
    const value = member(top.namespaceOf(from), imported);
    const found = findExport(from, imported);
    bindings.values.set(local, value);
    if (cyclic || (typeof found === 'object' && found.changing)) {
      bindings.edits.push(...[...uses].map((use) => redirect(module, use, local, value)));
    } else if (uses.size > 0) bindings.late.push(`const ${local} = ${value};`);
  }
  return bindings;
}

function describeExports(module: Module, top: TopLevel, { values }: Bindings): string {
  const cyclic = isInCycle(module);
  const groups = { fixed: [] as string[], changing: [] as string[] };
  for (const [name, { holder, changing }] of exportsOf(module)) {
    const local = module.exports.get(name);
    const value =
      local === undefined ? member(top.namespaceOf(holder), name) : (values.get(local) ?? local);
    const unsettled = changing || (cyclic && value !== local);
    groups[unsettled ? 'changing' : 'fixed'].push(`${key(name)}: () => ${value}`);
  }
  const parts = Object.entries(groups)
    .filter(([, getters]) => getters.length > 0)
    .map(([group, getters]) => `${group}: { ${getters.join(', ')} }`);
  const packages = starredPackages(module).map((request) => top.bind(request, undefined));
  if (packages.length > 0) parts.push(`packages: [${packages.join(', ')}]`);
  return parts.length > 0 ? `{ ${parts.join(', ')} }` : '{}';
}

/** Turns each `import()` that may mean a file into a call of the runtime. */
function redirectDynamicImports(module: Module, top: TopLevel, paths: Set<string>): Edit[] {
  return module.dynamicImports.flatMap(({ node, specifier }) => {
    if (specifier !== undefined && !isRelative(specifier)) return [];
    const path = specifier && resolvePath(specifier, module.path, paths);
    const known = specifier ? (path ? [[specifier, path]] : []) : spellings(module.path, paths);
    const table = quote(Object.fromEntries(known));
    const hint = quote(path ? '' : listOf(paths));
    const otherwise = specifier ? 'null' : '(name) => import(name)';
    const call = `${top.runtime}.import(${table}, ${hint}, ${otherwise}, `;
    return editAt(node, 'import('.length, call);
  });
}

function prepareFile(module: Module, top: TopLevel, paths: Set<string>): (to: Output) => void {
  const bindings = bindImports(module, top);
  const exports = describeExports(module, top, bindings);
  const edits = [...bindings.edits, ...redirectDynamicImports(module, top, paths)];
  // A `var` would be `undefined` in a cycle, where the language throws.
  if (module.defaultVariable) edits.push(editAt(module.defaultVariable, 'var'.length, 'let'));
  const skipped = new Set<number>();
  for (const { loc } of [...module.helpers, ...module.links]) {
    for (let line = loc!.start.line; line <= loc!.end.line; line++) skipped.add(line);
  }
  const imports = quote(importedFiles(module).map(({ path }) => path));
  const start = `${module.awaits ? 'async ' : ''}function* () {`;
  const define = `${top.runtime}.define(${quote(module.path)}, ${imports}, ${start}`;
  return (output) => {
    output.write(`\n// ${module.path}\nconst ${top.namespaceOf(module)} = ${define}`);
    output.write([...bindings.early, `yield ${exports};`, ...bindings.late].join('\n'));
    output.copy(module, skipped, edits);
    output.write('});');
  };
}

/** Imports the packages in the order in which the files would. */
function importPackages(module: Module, top: TopLevel, seen: Set<Module>): void {
  if (seen.has(module)) return;
  seen.add(module);
  for (const request of module.requests) {
    const names = [...module.imports].filter(([, each]) => each.request === request);
    if (request.module) importPackages(request.module, top, seen);
    else if (names.length === 0) top.load(request);
    else for (const [local, { imported }] of names) top.bind(request, imported, local);
  }
}

/** `paths` names all of the text's files, and `modules` holds those that `entry` can reach. */
export function emit(modules: Module[], entry: Module, paths: Set<string>): Compiled {
  const top = new TopLevel(modules);
  const seen = new Set<Module>();
  for (const module of [entry, ...modules]) importPackages(module, top, seen);
  const files = modules.map((module) => prepareFile(module, top, paths));

  const output = new Output();
  const helpers = modules.flatMap(({ code, helpers }) =>
    helpers.map(({ start, end }) => code.slice(start, end)),
  );
  for (const helper of new Set(helpers)) output.write(helper);
  output.write(`var ${top.runtime} = ${RUNTIME};`);
  for (const [statement, origin] of top.imports) output.write(statement, origin);
  for (const writeFile of files) writeFile(output);
  output.write(`\nawait ${top.runtime}.run(${quote(entry.path)});`);
  // A lesson's checks read these.
  for (const name of exportsOf(entry).keys()) {
    const local = top.fresh(`_${name}`);
    output.write(`const ${local} = ${member(top.namespaceOf(entry), name)};`);
    output.write(`export { ${local} as ${spell(name)} };`);
  }
  return output.finish();
}
