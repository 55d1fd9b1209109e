/** Returns whether the text was copied. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** Plain http has no `navigator.clipboard`, but the older command still works there. */
function copyByCommand(text: string): boolean {
  let copied = false;
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
    copied = true;
  };
  addEventListener('copy', fill, true);
  const allowed = document.execCommand('copy');
  removeEventListener('copy', fill, true);
  return allowed && copied;
}
