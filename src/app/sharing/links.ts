import { retryingImport } from '../../loading/retrying-import.ts';
import { encodeFragment } from '../../share/link.ts';
import { tsPlaygroundUrl } from '../../share/ts-playground.ts';
import type { Snippet } from '../../snippet/snippet.ts';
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

let wrapAwait: ((text: string) => string) | undefined;

/** The link to the TypeScript Playground. Only the first text with `await` must wait, for a parser. */
export function playgroundLink({ text, options }: Snippet): string | Promise<string> {
  if (!text.includes('await')) return tsPlaygroundUrl({ text, options });
  const link = (): string => tsPlaygroundUrl({ text: wrapAwait?.(text) ?? text, options });
  if (wrapAwait) return link();
  return retryingImport(() => import('../../share/top-level-await.ts'))
    .then(({ wrapTopLevelAwait }) => (wrapAwait = wrapTopLevelAwait))
    .then(link, link);
}

export function watchForPastedLinks(services: Services): void {
  for (const code of [services.session.code, services.session.python.code]) {
    code.afterEdit = (before) => {
      const after = code.snippet.get();
      if (!after.text.includes('://')) return;
      retryingImport(() => import('./offer-pasted-link.ts')).then(
        ({ offerPastedLink }) => offerPastedLink(services, code, before, after),
        // Without the offer, the paste is an edit like any other.
        () => {},
      );
    };
  }
}
