import { indent, LessonError } from '../build/errors.ts';
import type { LessonFolder } from '../build/folders.ts';
import { reviewConstructs, type Review } from './review.ts';

/** `npm run lessons -- --constructs`. It returns whether no lesson has a fault. */
export async function listConstructs(folders: LessonFolder[]): Promise<boolean> {
  let sound = true;
  for (const folder of folders) {
    const review = await reviewConstructs(folder);
    if (!review) throw new LessonError('The course has no constructs.yaml.');
    console.log(`${report(review)}\n`);
    sound &&= review.faults.length === 0;
  }
  return sound;
}

/** What a lesson uses, under the lesson that teaches it, and then what is wrong. */
function report({ lessonId: id, table, uses, faults, warnings }: Review): string {
  const namesFrom = (lesson?: string): string[] => [
    ...new Set(
      uses.map(({ name }) => name).filter((name) => table.rowFor.get(name)?.lesson === lesson),
    ),
  ];
  const teachers = [...new Set(table.rows.map(({ lesson }) => lesson))];
  const sections: [string, string][] = [
    ...teachers.map((lesson): [string, string] => [
      lesson === id ? 'Taught here' : `Taught in ${lesson}`,
      namesFrom(lesson).join('  '),
    ]),
    ['Not in the table', namesFrom(undefined).join('  ')],
    ['Warnings, which are faults once the lesson has steps', messagesOf(warnings)],
    ['To mend', messagesOf(faults)],
  ];
  return [
    `${faults.length === 0 ? 'ok' : 'FAILED'} ${id}`,
    ...sections.flatMap(([title, text]) => (text ? [`  ${title}`, indent(text)] : [])),
  ].join('\n');
}

function messagesOf(problems: Error[]): string {
  return problems.map(({ message }) => message).join('\n');
}
