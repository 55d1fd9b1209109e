/** Declaration files by name, such as `lib.es5.d.ts`. */
export type Libs = Record<string, string>;

export const GLOBALS_FILE = 'sandbox-globals.d.ts';

export const DOM_LIBS = ['lib.dom.d.ts', 'lib.dom.iterable.d.ts', 'lib.dom.asynciterable.d.ts'];

/** Apart from the snippet's own files, which may have any name. */
export function libPath(name: string): string {
  return `/node_modules/typescript/lib/${name}`;
}

/** Browsers offer it only to cross-origin isolated pages. Its type stays: other types use it. */
const SHARED_ARRAY_BUFFER = /^declare var SharedArrayBuffer:.*$/m;

/** ESNext's declarations, found by following their references, and the sandbox's own. */
export function collectLibs(read: (name: string) => string, globals: string): Libs {
  const libs: Libs = { [GLOBALS_FILE]: globals };
  const add = (lib: string): void => {
    const name = `lib.${lib}.d.ts`;
    if (name in libs) return;
    const text = read(name).replace(SHARED_ARRAY_BUFFER, '');
    libs[name] = text;
    for (const [, next] of text.matchAll(/<reference lib="(.+?)"/g)) if (next) add(next);
  };
  add('esnext');
  return libs;
}
