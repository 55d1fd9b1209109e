/** As in PEP 263: a comment on the first line, or on the second below another comment or a blank. */
const CODING =
  /^((?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*)([-\w.]+)/;

/** The encoding that a Python file says it is in. */
export function declaredEncoding(text: string): string | undefined {
  return CODING.exec(text)?.[2];
}

export const namesUtf8 = (name: string): boolean => /^(utf[-_]?8([-_].*)?|u8|cp65001)$/i.test(name);

/** A download is UTF-8. Python would garble one whose comment still named another encoding. */
export function declaringUtf8(text: string): string {
  const name = declaredEncoding(text);
  return name === undefined || namesUtf8(name) ? text : text.replace(CODING, '$1utf-8');
}
