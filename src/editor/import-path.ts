const OPEN_PATH = /(?<![\w$.])(?:from|import|import\s*\(|require\s*\()\s*['"]([^'"]*)$/;

/** Enough of a line for any import's path, so that a huge line costs no more. */
const REACH = 200;

/** What is typed of an import's path, if `before`, the line up to the cursor, ends inside one. */
export function importPathBefore(before: string): string | undefined {
  return OPEN_PATH.exec(before.slice(-REACH))?.[1];
}
