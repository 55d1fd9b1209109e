/** What the formatting worker offers the page. */
export interface Formatter {
  prettify(text: string): Promise<string>;
}
