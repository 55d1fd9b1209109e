import type { Position } from '../snippet/position.ts';

/** Where a text opens. Each new `id` opens it there again. */
export interface Opening {
  position: Position;
  id: string;
}

/** Enough for a signature with one parameter a line, which a step's mark often follows. */
const LINES_ABOVE = 6;

/** The line to put at the top, so that a few lines show above the place. */
export function topLineFor({ line }: Position): number {
  return line <= 2 * LINES_ABOVE ? 1 : line - LINES_ABOVE;
}

/** A prerendered page runs this as text before its script arrives, so it uses no other name. */
export function scrollPlainEditor(scroller: Element | null, topLine: number): void {
  const lines = scroller?.querySelectorAll<HTMLElement>('.line');
  const top = topLine > 1 ? (lines?.[topLine - 1]?.offsetTop ?? 0) : 0;
  scroller?.scrollTo(0, top);
}

export function openingScript(position: Position): string {
  const scroller = `document.querySelector('.editor-plain')`;
  return `(${scrollPlainEditor.toString()})(${scroller},${topLineFor(position)})`;
}
