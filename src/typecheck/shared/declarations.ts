/** Types that are loaded only for a snippet that asks for them: one package's, or the DOM's. */
export interface Declarations {
  /** The text of each file, by its path. */
  files: Record<string, string>;
  /** For each specifier that a snippet may import, the path of its types. */
  modules: Record<string, string>;
  /** For each file, the path that each of its own imports leads to. */
  links: Record<string, Record<string, string>>;
}

/** Gives nothing for a name that has yet to be downloaded. */
export type FindDeclarations = (name: string) => Declarations | undefined;

export const DOM = 'dom';
