/** The names outside all files: the runtime, each file's exports, and what packages give. */
import type { Position } from '../../../snippet/position.ts';
import type { Module, Request } from './module.ts';
import { RUNTIME } from './runtime.ts';

const WORD = /[\p{ID_Continue}$]+/gu;

/** A name as it is written in `import { … }`, `export { … }` or a pattern. */
export function spell(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}

export class TopLevel {
  readonly runtime: string;
  /** The packages' `import` statements, each with the place that it stands for. */
  readonly imports = new Map<string, Position | undefined>();
  readonly #taken: Set<string>;
  /** Names that some code expects to be global. */
  readonly #globals: Set<string>;
  readonly #namespaces = new Map<Module, string>();
  readonly #aliases = new Map<string, string>();

  constructor(modules: Module[]) {
    this.#taken = new Set(modules.flatMap(({ code }) => code.match(WORD) ?? []));
    this.#globals = new Set([
      ...modules.flatMap(({ globals }) => [...globals]),
      ...RUNTIME.match(/\b(?:[A-Z]\w+|setTimeout)\b/g)!,
    ]);
    this.runtime = this.fresh('__files');
  }

  /** A name that no file mentions. */
  fresh(wanted: string): string {
    const stem = wanted.replace(/[^\w$]/g, '_').replace(/^\d/, '_$&');
    let name = stem;
    for (let count = 2; this.#taken.has(name); count++) name = stem + count;
    this.#taken.add(name);
    return name;
  }

  /** The constant that holds a file's exports. */
  namespaceOf(module: Module): string {
    const { path } = module;
    const name =
      this.#namespaces.get(module) ?? this.fresh(/\./.test(path) ? path : `${path}_file`);
    this.#namespaces.set(module, name);
    return name;
  }

  /** Imports a package, for its effects alone. */
  load({ specifier, position }: Request): void {
    this.#add(`import ${JSON.stringify(specifier)};`, position);
  }

  /** Imports from a package, under the name `local` unless another file would see it by mistake. */
  bind({ specifier, position }: Request, imported: string | undefined, local?: string): string {
    const key = JSON.stringify([specifier, imported, local]);
    let alias = this.#aliases.get(key);
    if (alias) return alias;
    alias = local && !this.#globals.has(local) ? local : this.fresh(`_${local ?? specifier}`);
    this.#aliases.set(key, alias);
    this.#globals.add(alias);
    const renamed = imported === alias ? alias : `${spell(imported ?? '')} as ${alias}`;
    const clause = imported === undefined ? `* as ${alias}` : `{ ${renamed} }`;
    this.#add(`import ${clause} from ${JSON.stringify(specifier)};`, position);
    return alias;
  }

  #add(statement: string, position: Position | undefined): void {
    if (!this.imports.has(statement)) this.imports.set(statement, position);
  }
}
