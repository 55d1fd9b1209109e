import { findPastedLink } from '../../share/pasted-link.ts';
import type { Snippet } from '../../snippet/snippet.ts';
import type { Services } from '../services.ts';
import type { EditorText } from '../session/editor-text.ts';
import { lessonPath } from '../shared/page.ts';

/** The paste stands, since a link may be meant for a comment. Opening the link takes it back. */
export function offerPastedLink(
  { session, router, chapters }: Services,
  code: EditorText,
  before: Snippet,
  after: Snippet,
): void {
  const link = findPastedLink(before.text, after.text);
  const isCurrent = (): boolean => code.snippet.get() === after;
  if (!link || !isCurrent()) return;
  const takeBack = (): void => {
    if (isCurrent()) code.change(before);
  };
  const undo = { label: 'Undo the paste', perform: takeBack };
  if (link.kind === 'refused') {
    const { message } = link;
    return session.notices.show({ topic: 'edit', trouble: true, message, actions: [undo] });
  }

  const lesson = chapters.flatMap(({ lessons }) => lessons).find(({ id }) => id === link.lessonId);
  const path = lesson ? lessonPath(lesson.id) : 'play/';
  const address = router.urlOf(path + link.url.search + link.url.hash);
  const perform = (): void => {
    takeBack();
    // An embed saves nothing, so its text must stay on show.
    if (router.page.get().kind === 'embed') open(address, '_blank', 'noreferrer');
    else router.navigate(address);
  };
  session.notices.show({
    topic: 'edit',
    message:
      'You pasted a link to code. Opening it keeps your own code as it was before the paste.',
    actions: [{ label: 'Open the link', perform }, undo],
  });
}
