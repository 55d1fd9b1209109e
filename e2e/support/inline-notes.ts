/** Runs in the page. Each note as `line: text ×count`, with the line number drawn level with it. */
export function readNotes() {
  const top = (element) => Math.round(element.getBoundingClientRect().top);
  const numbers = [...document.querySelectorAll('.editor .line-numbers')];
  return [...document.querySelectorAll('.editor .editor-note')]
    .sort((one, other) => top(one) - top(other))
    .map((note) => {
      const line = numbers.find((number) => top(number) === top(note))?.textContent;
      return `${line}: ${[...note.children].map((part) => part.textContent).join(' ')}`.trim();
    });
}
