import { join } from 'node:path';
import { faultIn } from './errors.ts';
import { listSources, readText } from './files.ts';
import type { LessonFolder } from './folders.ts';

/** A right answer other than the solution. */
export interface Answer {
  /** From the lesson's folder: `answers/with-a-map.ts`. */
  file: string;
  text: string;
}

/** The answer that shows that a lesson can be completed without Going further. */
export const REQUIRED_ONLY = 'answers/required-only.ts';

export function readAnswers(folder: LessonFolder): Answer[] {
  const parent = join(folder.path, 'answers');
  const names = listSources(parent).filter((name) => name.endsWith('.ts'));
  return names.map((name) => {
    const path = join(parent, name);
    const text = readText(path, 'a right answer');
    if (!/^\s*\/[/*].*\w/.test(text)) {
      throw faultIn(path, 'Start this file with a comment that says how the answer differs.', 1);
    }
    return { file: `answers/${name}`, text };
  });
}
