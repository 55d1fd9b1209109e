export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'keyCode' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'
> & { getModifierState(key: 'AltGraph'): boolean };

/** Whether this is Ctrl or Cmd with `name`: a small Latin letter, or a key such as `enter`. */
export function isCommandKey(press: KeyPress, name: string): boolean {
  const { ctrlKey, metaKey, shiftKey, altKey } = press;
  const typing = shiftKey || altKey || press.getModifierState('AltGraph');
  return (ctrlKey || metaKey) && !typing && nameOf(press) === name;
}

/** Shift+Alt+F. AltGr is ruled out by Ctrl alone, since a Mac may report Option as AltGr. */
export function isFormatKey(press: KeyPress): boolean {
  const { ctrlKey, metaKey, shiftKey, altKey } = press;
  return shiftKey && altKey && !ctrlKey && !metaKey && nameOf(press) === 'f';
}

/** The Latin letter that a key stands for on any layout, or else the key's own name. */
function nameOf({ key, code, keyCode, altKey }: KeyPress): string {
  if (/^[a-z]$/i.test(key)) return key.toLowerCase();
  // Only `keyCode` follows the layout while it ignores the script and a Mac's Option key.
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode).toLowerCase();
  const latinLayout = !altKey && /^[ -~\p{Script=Latin}]$/u.test(key);
  return (!latinLayout && code.startsWith('Key') ? code.slice(3) : key).toLowerCase();
}
