/** Served beside each lesson's page, and fetched when the reader first reaches for an example. */
export const EXAMPLES_FILE = 'examples.json';

/** A name in a file, and the index of its type in `signatures`. Lines and columns start at 1. */
export type TypedName = [line: number, column: number, length: number, signature: number];

export interface NameTypes {
  /** In the order of the text. */
  names: TypedName[];
  signatures: string[];
}

export interface ExampleFile extends Partial<NameTypes> {
  text: string;
}

/** By path from the lesson's folder. */
export type ExampleFiles = Record<string, ExampleFile>;

/** A file's text with one final line end, so that it is the same whether fetched or read off the page. */
export const wholeText = (text: string): string => `${text.trimEnd()}\n`;
