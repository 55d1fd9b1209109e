import { encodeFragment, readLink, type SharedSnippet } from '../share/link.ts';
import { FIRST_SNIPPET, noteOpened, snippetToOpen, textsOf } from '../storage/snippets.ts';
import { parseTraceAddress } from '../trace/shared/step-address.ts';
import { lessonPath, pathOf, type Page } from './shared/page.ts';
import { rememberedSnippet, rememberSnippet } from './router.ts';
import type { Services } from './services.ts';
import { documentFor, documentForSnippet, type WorkDocument } from './session/document.ts';
import { manage } from './snippet-list/load-manager.ts';

/** Returns what to do at each new address: open the page's own code, or the code in the link. */
export function createAddressOpener(services: Services): (page: Page) => void {
  const { session, profile } = services;
  let opened: string | undefined;
  return (page) => {
    const link = readLink(location);
    const step =
      page.kind === 'lesson' || page.kind === 'play'
        ? new URLSearchParams(location.search).get('trace')
        : null;
    const { shared, filedUnder } = link.kind === 'snippet' ? link : {};
    const document =
      page.kind === 'play' && !shared
        ? chooseSnippet(services, page, step !== null)
        : documentFor(page, shared, filedUnder);
    const identity = JSON.stringify([pathOf(page), document.key, shared?.options, shared?.python]);
    const moved = identity !== opened;
    opened = identity;
    if (page.kind === 'reference') return session.close();
    if (page.kind === 'lesson' && !shared) profile.visit(page.lesson.id);
    if (moved) session.open(document);
    // A jump to a heading leaves an example open. An address that names code does not.
    else if (step !== null || link.kind === 'refused' || shared) session.examples.leave();

    if (step !== null && link.kind !== 'refused') traceFromAddress(services, step);
    if (link.kind === 'refused') {
      const instead = page.kind === 'embed' ? '' : ' The code below is not from the link.';
      session.notices.show({ topic: 'link', trouble: true, message: link.message + instead });
    } else if (!shared) {
      session.notices.dismiss('link');
    } else if (page.kind !== 'embed') {
      introduceLink(services, page, shared);
    }
    if (link.kind === 'snippet' && link.ignoredOptions.length > 0) {
      const message = `These options in the link were ignored: ${link.ignoredOptions.join(', ')}.`;
      session.notices.show({ topic: 'options', trouble: true, message });
    } else {
      session.notices.dismiss('options');
    }
  };
}

/** A step in the address is one of the starter's, which only the first snippet has. */
function chooseSnippet({ storage }: Services, page: Page, atStep: boolean): WorkDocument {
  const key = atStep ? FIRST_SNIPPET : (rememberedSnippet() ?? snippetToOpen(storage));
  rememberSnippet(key);
  noteOpened(storage, key);
  return documentForSnippet(page, key);
}

function introduceLink(services: Services, page: Page, shared: SharedSnippet): void {
  const { session, router, chapters, storage } = services;
  // On a lesson's own page there is no need to name it or lead to it.
  const source =
    page.kind === 'lesson'
      ? undefined
      : chapters.flatMap(({ lessons }) => lessons).find(({ id }) => id === shared.lessonId);
  const goTo = (path: string) => (): void => router.navigate(router.urlOf(path));
  const own = documentFor(page).key;
  const key = page.kind === 'play' ? snippetToOpen(storage) : own;
  const hasDraft = key !== own || textsOf(storage, key).length > 0;
  const label = hasDraft ? 'Back to my draft' : 'Show the starter';
  const actions = [{ label, perform: goTo(pathOf(page)) }];
  if (source) {
    actions.push({
      label: 'Open in its lesson',
      perform: goTo(lessonPath(source.id) + location.hash),
    });
  }
  // The playground has this in its bar.
  if (page.kind === 'lesson') {
    actions.push({ label: 'Keep as a snippet', perform: () => manage(services, 'keepLink') });
  }
  const what = source ? `Shared code from “${source.title}”` : 'Shared code';
  const message = !session.edited
    ? `${what}.${hasDraft ? ' Your own draft is untouched.' : ''}`
    : `${what}, with your edits. Reset shows it as it was sent.`;
  session.notices.show({ topic: 'link', message, actions });
}

function traceFromAddress({ session, router }: Services, address: string): void {
  const { starter, origin, lesson, python } = session.document.get();
  const { language, step } = parseTraceAddress(address);
  const inPython = language === 'python';
  if (step && starter && (inPython ? session.python.code : session.code).edited) {
    // The step is one of the starter's, so the starter opens beside the reader's draft.
    const url = new URL(location.href);
    const side = inPython && python !== undefined ? { text: python, shown: true } : undefined;
    url.hash = encodeFragment({ ...origin, lessonId: lesson?.id, python: side });
    return router.redirect(url.href);
  }
  // Left in the address, it would reopen the trace over later work at each reload.
  router.dropQuery('trace');
  if (inPython ? python !== undefined : session.runner.view.get().state !== 'paused')
    session.trace(language, step);
}
