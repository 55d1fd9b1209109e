/** What the formatting worker offers the page. */
export interface Formatter {
  /** `javascript` is the language of any part of the text that no file name speaks for. */
  prettify(text: string, javascript?: boolean): Promise<string>;
}

/** The worker could not fetch a parser. A browser may remember that for the worker's whole life. */
export const PARSER_NOT_LOADED =
  'The formatter could not be loaded. Check your connection and try again.';
