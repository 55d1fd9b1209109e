export function download(name: string, text: string): void {
  const link = document.createElement('a');
  // A text type would make some browsers add `.txt` to the name.
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
