/** A page of the reference that is written like a lesson's prose. */
export interface Article {
  /** Its address from the site's root, such as `reference/lookup`. No lesson's id has a slash. */
  id: string;
  /** Plain text, as is the summary. */
  title: string;
  summary: string;
  titleHtml: string;
  html: string;
}

/** The articles' folder, both among the chapters and on the site. */
export const REFERENCE = 'reference';

export const LOOKUP_ARTICLE = `${REFERENCE}/lookup`;

export const isArticleId = (id: string): boolean => id.startsWith(`${REFERENCE}/`);
