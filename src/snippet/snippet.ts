/** The compiler options that a snippet may choose, because they change what it does. */
export interface SnippetOptions {
  experimentalDecorators: boolean;
  useDefineForClassFields: boolean;
}

export const DEFAULT_OPTIONS: SnippetOptions = {
  experimentalDecorators: false,
  useDefineForClassFields: true,
};

/** A program as the reader holds it: what is edited, saved, shared, compiled and checked. */
export interface Snippet {
  text: string;
  options: SnippetOptions;
}
