import { join } from 'node:path';
import { faultIn } from './errors.ts';
import { listSources, readText } from './files.ts';
import type { LessonFolder } from './folders.ts';

export interface Mistake {
  /** From the lesson's folder: `mistakes/shared-cache.ts`. */
  file: string;
  text: string;
  /** Part of the message that a check must give. */
  failsWith: string;
}

const FIRST_LINE = '"// Fails with: <part of the message that it must get>"';

export function readMistakes(folder: LessonFolder): Mistake[] {
  const parent = join(folder.path, 'mistakes');
  const names = listSources(parent).filter((name) => name.endsWith('.ts'));
  if (names.length === 0) {
    throw faultIn(
      parent,
      `A lesson needs at least one mistake. Add a wrong answer as a .ts file that starts with ${FIRST_LINE}.`,
    );
  }
  return names.map((name) => {
    const path = join(parent, name);
    const text = readText(path, 'a wrong answer');
    const failsWith = /^\s*\/\/ *Fails with:(.*)/.exec(text)?.[1]?.trim();
    if (!failsWith) throw faultIn(path, `Start this file with ${FIRST_LINE}.`, 1);
    return { file: `mistakes/${name}`, text, failsWith };
  });
}
