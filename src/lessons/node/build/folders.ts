import { join, resolve } from 'node:path';
import { REFERENCE } from '../../shared/article.ts';
import { faultIn } from './errors.ts';
import { isFolder, listFolders } from './files.ts';

export interface NumberedFolder {
  id: string;
  /** Absolute. */
  path: string;
}

export interface LessonFolder extends NumberedFolder {
  chapterId: string;
}

export function listChapters(lessonsDir: string): NumberedFolder[] {
  if (!isFolder(lessonsDir)) throw faultIn(lessonsDir, 'There is no such folder of lessons.');
  const names = listFolders(lessonsDir).filter((name) => name !== REFERENCE);
  return listNumbered(resolve(lessonsDir), names);
}

/** Every lesson, in the course's order. It reads no file. */
export function listLessons(lessonsDir: string): LessonFolder[] {
  return listChapters(lessonsDir).flatMap((chapter) =>
    listNumbered(chapter.path).map((lesson) => ({ ...lesson, chapterId: chapter.id })),
  );
}

function listNumbered(parent: string, names = listFolders(parent)): NumberedFolder[] {
  return names.map((name) => {
    const path = join(parent, name);
    const id = /^\d+-([a-z0-9]+(?:-[a-z0-9]+)*)$/.exec(name)?.[1];
    if (id) return { id, path };
    throw faultIn(path, 'Name this folder with a number and a lower-case id, like "02-lazy-sums".');
  });
}
