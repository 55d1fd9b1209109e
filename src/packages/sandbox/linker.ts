/** A worker has no import map, so each name is replaced by its module's address. */
import { PACKAGE_SCRIPT } from '../shared/script-name.ts';
import { importsOf, isStatic } from '../shared/imported.ts';
import type { ModuleGraph } from '../shared/modules.ts';
import { cannotImport } from '../shared/names.ts';
import { HOST, type Host, type Link } from './host.ts';

/** The worker evaluates this script as the body of a function with this parameter. */
declare const provide: (link: Link) => void;

/** Stands for `import` in a call. It is as long, so no place on the line moves. */
const DYNAMIC_IMPORT = '$mport';
/** V8's ten frames can all lie inside a package, which would lose the snippet's line. */
const STACK_FRAMES = 40;
/** The literal comes first, since looking behind at every character would be slow. */
const IMPORTED_ID = /package:(?<=(?:from |import[ (])["']package:)[^"'\n]+/g;
const ADDRESS = /^(?!node:|npm:)[a-z]+:/;

type Addresses = Record<string, string | undefined>;

function publishAll({ entries, modules }: ModuleGraph, host: Host): Addresses {
  const byId: Addresses = Object.create(null);
  const bySpecifier: Addresses = Object.create(null);
  for (const { id, code, package: owner } of modules) {
    const specifiers = Object.keys(entries).filter((specifier) => entries[specifier] === id);
    const linked = code.replace(IMPORTED_ID, (imported) => byId[imported] ?? imported);
    byId[id] = host.publish(linked, PACKAGE_SCRIPT + (specifiers[0] ?? owner));
    for (const specifier of specifiers) bySpecifier[specifier] = byId[id];
  }
  return bySpecifier;
}

function defineDynamicImport(addresses: Addresses): void {
  async function load(name: unknown): Promise<unknown> {
    const specifier = `${name as string}`;
    const address = addresses[specifier] ?? (ADDRESS.test(specifier) ? specifier : undefined);
    if (!address) throw new TypeError(cannotImport(specifier));
    return await import(address);
  }
  Object.defineProperty(globalThis, DYNAMIC_IMPORT, { value: load });
}

provide((code, packages, host) => {
  Object.defineProperty(globalThis, HOST, { value: host });
  const engine = Error as { stackTraceLimit?: number };
  if (packages.modules.length > 0 && engine.stackTraceLimit === 10)
    engine.stackTraceLimit = STACK_FRAMES;
  const addresses = publishAll(packages, host);
  const imports = importsOf(code);
  if (!imports.every(isStatic)) defineDynamicImport(addresses);
  const edits = imports.map((found) => {
    if (!isStatic(found))
      return { start: found.ss, end: found.ss + DYNAMIC_IMPORT.length, text: DYNAMIC_IMPORT };
    const address = addresses[found.n ?? ''];
    if (!address) throw new TypeError(cannotImport(found.n ?? ''));
    return { start: found.s, end: found.e, text: address };
  });
  return edits.reduceRight(
    (linked, { start, end, text }) => linked.slice(0, start) + text + linked.slice(end),
    code,
  );
});
