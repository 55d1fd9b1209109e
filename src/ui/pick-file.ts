let lastInput: HTMLInputElement | undefined;

export function pickFile(accept: string, onPick: (file: File) => void): void {
  // Not every browser says when its picker is cancelled.
  lastInput?.remove();
  const input = (lastInput = document.createElement('input'));
  input.type = 'file';
  input.accept = accept;
  input.hidden = true;
  input.oncancel = (): void => input.remove();
  input.onchange = (): void => {
    const file = input.files?.[0];
    input.remove();
    if (file) onPick(file);
  };
  // iOS may collect a detached input while its picker is open, and then no file arrives.
  document.body.append(input);
  input.click();
}
