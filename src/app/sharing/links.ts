import { retryingImport } from '../../loading/retrying-import.ts';
import { encodeFragment } from '../../share/link.ts';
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

let playgroundUrl: ((snippet: Snippet) => string) | undefined;
let wrapAwait: ((text: string) => string) | undefined;

/**
 * The link to the TypeScript Playground. Only the first must wait, and the first for a text with
 * `await`, which needs a parser. It rejects if the code that makes links does not load.
 */
export function playgroundLink({ text, options }: Snippet): string | Promise<string> {
  const awaits = text.includes('await');
  const link = (urlOf: (snippet: Snippet) => string): string =>
    urlOf({ text: awaits && wrapAwait ? wrapAwait(text) : text, options });
  if (playgroundUrl && (!awaits || wrapAwait)) return link(playgroundUrl);
  return Promise.all([
    retryingImport(() => import('../../share/ts-playground.ts')),
    awaits && retryingImport(() => import('../../share/top-level-await.ts')).catch(() => undefined),
  ]).then(([{ tsPlaygroundUrl }, parser]) => {
    if (parser) wrapAwait = parser.wrapTopLevelAwait;
    return link((playgroundUrl = tsPlaygroundUrl));
  });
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
