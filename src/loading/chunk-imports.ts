const STATIC_IMPORT =
  /((?:^|[;\n])\s*(?:import|export)\s*(?:[\w$*{},\s]+?from\s*)?)["'](\.{0,2}\/[^"']+)["']/g;
const DYNAMIC_IMPORT = /(\bimport\()["'`](\.{0,2}\/[^"'`]+)["'`]/g;

/** The addresses of the chunks that a bundled chunk at `url` needs before it can run. */
export function staticImports(code: string, url: string): string[] {
  return [...code.matchAll(STATIC_IMPORT)].map(([, , path = '']) => new URL(path, url).href);
}

/** The path in the first `import()` of some code. */
export function firstDynamicImport(code: string): string | undefined {
  return [...code.matchAll(DYNAMIC_IMPORT)][0]?.[2];
}

/** The chunk at `url`, made to run from any address, and to import `moved` chunks from their new ones. */
export function relink(code: string, url: string, moved: ReadonlyMap<string, string>): string {
  const link = (_: string, before: string, path: string): string => {
    const { href } = new URL(path, url);
    return before + JSON.stringify(moved.get(href) ?? href);
  };
  const linked = code.replace(STATIC_IMPORT, link).replace(DYNAMIC_IMPORT, link);
  return `import.meta.url=${JSON.stringify(url)};${linked}`;
}
