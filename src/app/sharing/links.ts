import { encodeFragment } from '../../share/link.ts';
import { lessonPath } from '../shared/page.ts';
import type { Services } from '../services.ts';

export interface Links {
  page: string;
  embed: string;
}

/** Addresses for the code as it now stands. Throws, with the reason, if it is too large for one. */
export function currentLinks({ session, router }: Services): Links {
  const { lesson, shared } = session.document.get();
  const lessonId = lesson?.id ?? shared?.lessonId;
  const shown = session.language.get() === 'python';
  const withPython = shown || session.python.code.edited || shared?.python !== undefined;
  const python = withPython ? { text: session.python.code.snippet.get().text, shown } : undefined;
  const fragment = encodeFragment({ ...session.code.snippet.get(), lessonId, python });
  return {
    page: router.urlOf(`${lesson ? lessonPath(lesson.id) : 'play/'}#${fragment}`),
    embed: router.urlOf(`embed/#${fragment}`),
  };
}
