import { encodeFragment, readLink, type SharedSnippet } from '../share/link.ts';
import { versionsOf } from '../storage/drafts.ts';
import { parseStepAddress } from '../trace/shared/step-address.ts';
import { lessonPath, pathOf, type Page } from './shared/page.ts';
import type { Services } from './services.ts';
import { documentFor } from './session/document.ts';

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
    const document = documentFor(page, shared, filedUnder);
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

function introduceLink(
  { session, router, chapters, storage }: Services,
  page: Page,
  shared: SharedSnippet,
): void {
  // On a lesson's own page there is no need to name it or lead to it.
  const source =
    page.kind === 'lesson'
      ? undefined
      : chapters.flatMap(({ lessons }) => lessons).find(({ id }) => id === shared.lessonId);
  const goTo = (path: string) => (): void => router.navigate(router.urlOf(path));
  const { key } = documentFor(page);
  const hasDraft = [key, `python/${key}`].some((name) => versionsOf(storage, name).length > 0);
  const label = hasDraft ? 'Back to my draft' : 'Show the starter';
  const actions = [{ label, perform: goTo(pathOf(page)) }];
  if (source) {
    actions.push({
      label: 'Open in its lesson',
      perform: goTo(lessonPath(source.id) + location.hash),
    });
  }
  const what = source ? `Shared code from “${source.title}”` : 'Shared code';
  const message = !session.edited
    ? `${what}.${hasDraft ? ' Your own draft is untouched.' : ''}`
    : `${what}, with your edits. Reset shows it as it was sent.`;
  session.notices.show({ topic: 'link', message, actions });
}

function traceFromAddress({ session, router }: Services, step: string): void {
  const { starter, origin, lesson } = session.document.get();
  const address = parseStepAddress(step);
  if (address && starter && session.code.edited) {
    // The step is one of the starter's, so the starter opens beside the reader's draft.
    const url = new URL(location.href);
    url.hash = encodeFragment({ ...origin, lessonId: lesson?.id });
    return router.redirect(url.href);
  }
  // Left in the address, it would reopen the trace over later work at each reload.
  router.dropQuery('trace');
  if (session.runner.view.get().state !== 'paused') session.trace(address);
}
