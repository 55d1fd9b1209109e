import { fromHtml } from 'hast-util-from-html';
import { toText } from 'hast-util-to-text';
import type { Lesson } from '../../lessons/shared/lesson.ts';
import type { SearchDocument } from '../shared/document.ts';

const FIGURE = /<figure.*?<\/figure>/gs;

const textOf = (html: string): string => toText(fromHtml(html, { fragment: true }));

export function searchDocument(lesson: Lesson): SearchDocument {
  const body = lesson.beforeHtml + lesson.afterHtml;
  const shownCode = (body.match(FIGURE) ?? [])
    .join('')
    .replace(/<figcaption.*?<\/figcaption>/g, '');
  return {
    id: lesson.id,
    title: lesson.title,
    summary: lesson.summary,
    phrases: lesson.phrases.map(({ python, typescript }) => `${python} ${typescript}`).join(' '),
    prose: textOf(`<p>${lesson.questionHtml}</p>${body.replace(FIGURE, '')}`).replace(/\s+/g, ' '),
    code: [textOf(shownCode), lesson.starter.text, lesson.solution].join('\n'),
  };
}
