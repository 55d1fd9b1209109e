/** Wording that behaviour checks and type checks share. Backticks mark code. */

/** Marks text as code. A backtick inside would end the mark early, so it is swapped. */
export function code(text: string): string {
  return `\`${text.replaceAll('`', 'ˋ')}\``;
}

export function missingExport(name: string): string {
  return `Export ${code(name)}: the checks see only what your code exports.`;
}
