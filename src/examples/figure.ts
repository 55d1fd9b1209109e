/** What a `figure.code` in the prose shows. */
export interface FigureCode {
  file: string;
  language: 'typescript' | 'python';
  lines: string[];
  /** Present for a region: the line of the file at which it starts. */
  firstLine?: number;
}

export const linesOf = (figure: HTMLElement): Element[] => [...figure.querySelectorAll('.line')];

export function readFigure(figure: HTMLElement): FigureCode {
  const { file = '', language, line } = figure.dataset;
  return {
    file,
    language: language === 'python' ? language : 'typescript',
    lines: linesOf(figure).map(({ textContent }) => textContent ?? ''),
    firstLine: line ? Number(line) : undefined,
  };
}

/** The characters of a line between two offsets, however its colours divide them. */
export function rangeIn(line: Element, start: number, end: number): Range {
  const range = new Range();
  const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  let passed = 0;
  for (let node = walker.nextNode(); node && passed < end; node = walker.nextNode()) {
    const { length } = node as Text;
    if (passed <= start && start < passed + length) range.setStart(node, start - passed);
    if (end <= passed + length) range.setEnd(node, end - passed);
    passed += length;
  }
  return range;
}
