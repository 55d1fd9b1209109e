/** Which file an import means. A path here has no leading `./` or `/`. */

const ENDINGS = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '.json'];

export function isRelative(specifier: string): boolean {
  return /^(?:\.{1,2}(?:\/|$)|\/)/.test(specifier);
}

export function isDeclarations(path: string): boolean {
  return /\.d\.[cm]?ts$/.test(path);
}

export function normalise(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** In TypeScript's order, but declarations come last, since they hold nothing to run. */
export function resolvePath(
  specifier: string,
  importer: string,
  paths: ReadonlySet<string>,
): string | undefined {
  if (!isRelative(specifier)) return undefined;
  const path = normalise(specifier.startsWith('/') ? specifier : `${importer}/../${specifier}`);
  const asFile = [
    path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
    path,
    ...ENDINGS.map((ending) => path + ending),
    path.replace(/\.([cm]?)js$/, '.d.$1ts'),
    `${path}.d.ts`,
  ];
  const asFolder = [...ENDINGS, '.d.ts'].map((ending) => normalise(`${path}/index${ending}`));
  const folderOnly = /(?:^|\/)\.{0,2}$/.test(specifier);
  return [...(folderOnly ? [] : asFile), ...asFolder].find((each) => paths.has(each));
}

/** The usual ways for `importer` to name each file, for an import that is computed at run time. */
export function spellings(importer: string, paths: ReadonlySet<string>): Map<string, string> {
  const found = new Map<string, string>();
  for (const path of paths) {
    const from = importer.split('/').slice(0, -1);
    const to = path.split('/');
    while (from.length > 0 && to.length > 1 && from[0] === to[0]) {
      from.shift();
      to.shift();
    }
    const full = ('../'.repeat(from.length) || './') + to.join('/');
    const bare = full.replace(/\.\w+$/, '');
    const asJavaScript = full.replace(/\.([cm]?)ts$/, '.$1js');
    for (const each of [full, asJavaScript, bare, bare.replace(/\/index$/, '')]) {
      if (resolvePath(each, importer, paths) === path) found.set(each, path);
    }
  }
  return found;
}
