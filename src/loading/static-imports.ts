const STATIC_IMPORT =
  /(?:^|[;\n])\s*(?:import|export)\s*(?:[\w$*{},\s]+?from\s*)?["'](\.{0,2}\/[^"']+)["']/g;

/** The addresses of the chunks that a bundled chunk at `url` needs before it can run. */
export function staticImports(code: string, url: string): string[] {
  return [...code.matchAll(STATIC_IMPORT)].map(([, path = '']) => new URL(path, url).href);
}
