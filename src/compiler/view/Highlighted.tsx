import { highlightCode, tagHighlighter, tags } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { memo, type ReactNode } from 'react';

/** Beyond this, colouring would hold up typing. */
const MAX_COLOURED_LENGTH = 30_000;

const colours = tagHighlighter([
  { tag: [tags.keyword, tags.bool], class: 'javascript-keyword' },
  { tag: [tags.string, tags.regexp, tags.escape], class: 'javascript-string' },
  { tag: tags.number, class: 'javascript-number' },
  { tag: tags.comment, class: 'javascript-comment' },
]);

function colour(code: string): ReactNode[] {
  const tokens: { text: string; className: string }[] = [];
  const add = (text: string, className = ''): void => {
    const last = tokens.at(-1);
    if (last?.className === className) last.text += text;
    else tokens.push({ text, className });
  };
  const head = code.slice(0, MAX_COLOURED_LENGTH);
  highlightCode(head, parser.parse(head), colours, add, () => add('\n'));
  add(code.slice(head.length));
  return tokens.map(({ text, className }, index) => (
    <span key={index} className={className || undefined}>
      {text}
    </span>
  ));
}

export const Highlighted = memo(({ code }: { code: string }): ReactNode => (
  <pre className="javascript-code">{colour(code)}</pre>
));
