import type { ReactElement } from 'react';
import type { Handover } from './engine.ts';

interface PlainCodeProps {
  text: string;
  html: string | undefined;
  tinted: readonly number[];
}

/** The code under the textarea. Each line has an element, to carry its number when it wraps. */
export function PlainCode({ text, html, tinted }: PlainCodeProps): ReactElement {
  const classOf = (line: number): string => (tinted.includes(line) ? 'line editor-tint' : 'line');
  if (html !== undefined) {
    // The highlighter leaves out the empty line after a final line end.
    const lines = text.endsWith('\n') ? `${html}\n<span class="line"></span>` : html;
    let line = 0;
    const __html = lines.replace(/<span class="line"/g, () => `<span class="${classOf(++line)}"`);
    return <div className="editor-code" aria-hidden="true" dangerouslySetInnerHTML={{ __html }} />;
  }
  return (
    <div className="editor-code" aria-hidden="true" translate="no">
      {text.split('\n').flatMap((line, index) => [
        index > 0 && '\n',
        <span key={index} className={classOf(index + 1)}>
          {line}
        </span>,
      ])}
    </div>
  );
}

export function topLineOf(scroller: HTMLElement): Handover['topLine'] {
  const edge = scroller.getBoundingClientRect().top;
  for (const [index, element] of [...scroller.querySelectorAll('.line')].entries()) {
    const { top, bottom } = element.getBoundingClientRect();
    if (bottom > edge) return { line: index + 1, top: top - edge };
  }
  return undefined;
}
