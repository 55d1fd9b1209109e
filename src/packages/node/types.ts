/** Gathers the declaration files that the type checker needs for a package, from what is installed. */
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { FIXED_OPTIONS } from '../../typecheck/shared/compiler-options.ts';
import { DOM, type Declarations } from '../../typecheck/shared/declarations.ts';
import { DOM_LIBS, libPath } from '../../typecheck/shared/libs.ts';
import { entriesOf, ROOT as PROJECT } from './entries.ts';

/** With forward slashes on any system, as TypeScript writes paths. */
const ROOT = PROJECT.replaceAll('\\', '/');

const OPTIONS: ts.CompilerOptions = {
  ...FIXED_OPTIONS,
  allowJs: false,
  resolveJsonModule: false,
  noLib: true,
  preserveSymlinks: true,
};

/** Stands for a module that has no types: whatever is imported from it is `any`. */
const UNTYPED_PATH = '/node_modules/untyped.d.ts';
const UNTYPED = 'declare const untyped: any;\nexport = untyped;\n';

/** Node's own declarations promise far more than the sandbox has, so these are ours. */
const NODE_TYPES = `${ROOT}src/packages/shared/types/`;

/** `name` is `DOM`, or a package as `packageOf` names it. */
export async function gatherDeclarations(name: string): Promise<Declarations> {
  if (name !== DOM) return gatherPackage(name, [...(await entriesOf(name)).keys()]);
  const files = DOM_LIBS.map(libPath).map(
    (path) => [path, readFileSync(ROOT + path, 'utf8')] as const,
  );
  return { files: Object.fromEntries(files), modules: {}, links: {} };
}

/** Where the checker finds a file. */
function served(path: string): string {
  return `/${path.replace(NODE_TYPES, 'node_modules/node:').replace(ROOT, '')}`;
}

/** `node:assert/strict` is `assert.strict.d.ts`. */
function nodeTypes(specifier: string): string {
  return `${NODE_TYPES}${specifier.replace('node:', '').replace('/', '.')}.js`;
}

function gatherPackage(name: string, specifiers: string[]): Declarations {
  const gathered: Declarations = { files: {}, modules: {}, links: {} };
  const host = ts.createCompilerHost(OPTIONS);
  const cache = ts.createModuleResolutionCache(ROOT, (path) => path, OPTIONS);
  const resolve = (specifier: string, importer: string): ts.ResolvedModuleFull | undefined => {
    const found = ts.resolveModuleName(specifier, importer, OPTIONS, host, cache).resolvedModule;
    return found && /\.[cm]?ts$/.test(found.extension) ? found : undefined;
  };

  const roots: string[] = [];
  for (const specifier of specifiers) {
    const wanted = name.startsWith('node:') ? nodeTypes(specifier) : specifier;
    const path = resolve(wanted, `${ROOT}main.ts`)?.resolvedFileName;
    if (path) roots.push(path);
    else gathered.files[UNTYPED_PATH] = UNTYPED;
    gathered.modules[specifier] = path ? served(path) : UNTYPED_PATH;
  }

  const program = ts.createProgram(roots, OPTIONS, {
    ...host,
    // A reference to Node's types would declare globals that the sandbox lacks.
    resolveTypeReferenceDirectiveReferences: (references) =>
      references.map(() => ({ resolvedTypeReferenceDirective: undefined })),
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => {
        const resolvedModule = resolve(text, importer);
        const links = (gathered.links[served(importer)] ??= {});
        if (resolvedModule) links[text] = served(resolvedModule.resolvedFileName);
        return { resolvedModule };
      }),
  });
  for (const { fileName, text } of program.getSourceFiles())
    gathered.files[served(fileName)] = text;
  return gathered;
}
