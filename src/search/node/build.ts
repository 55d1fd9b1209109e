import { fromHtml } from 'hast-util-from-html';
import { toText } from 'hast-util-to-text';
import type { Article } from '../../lessons/shared/article.ts';
import { constructAnchor, type IndexedConstruct } from '../../lessons/shared/constructs.ts';
import { htmlAfterPrediction, type Lesson } from '../../lessons/shared/lesson.ts';
import type { CodeSpan } from '../../translation/shared/code-spans.ts';
import type { SearchDocument } from '../shared/document.ts';

const FIGURE = /<figure.*?<\/figure>/gs;
const CODE_OR_OUTPUT = /<figure class="(?:code|printed)".*?<\/figure>/gs;
/** A private-use character, which no lesson has. */
const CODE_EDGE = '\uE000';

const textOf = (html: string): string => toText(fromHtml(html, { fragment: true }));

function proseOf(html: string): Pick<SearchDocument, 'prose' | 'proseCode'> {
  const marked = textOf(html.replace(/<\/?code\b[^>]*>/g, CODE_EDGE)).replace(/\s+/g, ' ');
  let prose = '';
  const proseCode: CodeSpan[] = [];
  for (const [index, piece] of marked.split(CODE_EDGE).entries()) {
    if (index % 2 === 1) proseCode.push([prose.length, prose.length + piece.length]);
    prose += piece;
  }
  return { prose, proseCode };
}

function codeOf(html: string): string {
  const figures = (html.match(CODE_OR_OUTPUT) ?? []).join('');
  return textOf(figures.replace(/<(figcaption|button).*?<\/\1>/g, ''));
}

export function searchDocument(lesson: Lesson): SearchDocument {
  const body = lesson.beforeHtml + htmlAfterPrediction(lesson);
  return {
    id: lesson.id,
    title: lesson.title,
    summary: lesson.summary,
    phrases: lesson.phrases.map(({ python, typescript }) => `${python} ${typescript}`).join(' '),
    ...proseOf(`<p>${lesson.questionHtml}</p>${body.replace(FIGURE, '')}`),
    code: [codeOf(body), lesson.starter.text, lesson.solution].join('\n'),
  };
}

export function articleDocument({ id, title, summary, html }: Article): SearchDocument {
  const prose = proseOf(html.replace(FIGURE, ''));
  return { id, title, summary, phrases: '', ...prose, code: codeOf(html) };
}

export function constructDocument(row: IndexedConstruct): SearchDocument {
  return {
    id: constructAnchor(row.id),
    title: row.typescript,
    summary: '',
    phrases: row.python,
    ...proseOf(row.explanationHtml),
    code: '',
    names: row.names,
  };
}
