import { isRequired, nameOfStep } from '../../../checks/shared/steps.ts';
import type { CheckSpec } from '../../../checks/shared/types.ts';
import { htmlAfterPrediction, htmlThroughTask, type Lesson } from '../../shared/lesson.ts';

const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };

/** For the course's own generated HTML only, where every `<` in text is escaped. */
export function htmlToText(html: string): string {
  return (
    html
      // A drawn lookup's sentence says all that its diagram does.
      .replace(/<div[^>]* aria-hidden="true".*?(?=<p class="lookup-link">)/gs, '')
      .replace(/<button\b.*?<\/button>/g, '')
      .replace(/<pre\b[^>]*>(.*?)<\/pre>/gs, (_, inner: string) => {
        return `\n${inner.replace(/<[^>]*>/g, '').replace(/^(?=.)/gm, '    ')}\n`;
      })
      .replace(/<\/?code\b[^>]*>/g, '`')
      .replace(/<h\d\b[^>]*>/g, '\n## ')
      .replace(/<li value="(\d+)">\s*/g, '$1. ')
      .replace(/<li\b[^>]*>/g, '- ')
      .replace(/<\/(?:p|h\d)>/g, '\n')
      .replace(/<[^>]*>/g, '')
      .replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (entity, point?: string, name?: string) =>
        point ? String.fromCodePoint(Number(`0${point}`)) : (NAMED[name ?? ''] ?? entity),
      )
      .replace(/\n{3,}/g, '\n\n')
      .trim()
  );
}

/** The words of the body, without its code and output. */
export function countWords(lesson: Lesson): number {
  const prose = `${lesson.beforeHtml} ${htmlAfterPrediction(lesson)}`.replace(
    /<figure\b.*?<\/figure>/gs,
    ' ',
  );
  return htmlToText(prose)
    .split(/\s+/)
    .filter((word) => /[\p{L}\d]/u.test(word)).length;
}

export function labelCheck({ name, step }: Pick<CheckSpec, 'name' | 'step'>): string {
  return typeof step === 'number' ? `${nameOfStep(step)}: ${name}` : name;
}

/** What a learner sees before asking for help: no hints, answers or check code. */
export function pageText(lesson: Lesson): string {
  const { prediction } = lesson;
  const { buildsOn = [], introduces = [] } = lesson.constructs ?? {};
  const listRows = (title: string, rows: string[]): string[] =>
    rows.length === 0 ? [] : [[title, ...rows].join('\n- ')];
  const indented = (text: string): string => text.trimEnd().replace(/^(?=.)/gm, '    ');
  const listChecks = (title: string, required: boolean): string[] => {
    const specs = lesson.checks.specs.filter((spec) => isRequired(spec) === required);
    return specs.length === 0
      ? []
      : [title, specs.map((spec) => `- ${labelCheck(spec)}`).join('\n')];
  };
  return [
    `# ${lesson.title}`,
    htmlToText(lesson.questionHtml),
    ...listRows(
      'Builds on:',
      buildsOn.map(
        (row) =>
          `${row.typescript} (Python: ${row.python}; taught in ${row.lessonId}). ${htmlToText(row.explanationHtml)}`,
      ),
    ),
    htmlToText(lesson.beforeHtml),
    `Predict: ${htmlToText(prediction.askHtml)}`,
    indented(prediction.code.text),
    prediction.choices.map(({ output }) => `( ) ${output}`).join('\n'),
    htmlToText(htmlThroughTask(lesson)),
    ...listChecks('## Checks', true),
    ...listChecks('## Checks of Going further (optional)', false),
    ...(lesson.wildHtml ? [htmlToText(lesson.wildHtml)] : []),
    ...listRows(
      'New in this lesson:',
      introduces.map((row) => row.typescript),
    ),
    '## Starter',
    lesson.starter.text,
  ].join('\n\n');
}
