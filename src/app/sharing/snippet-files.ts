import { LANGUAGES } from '../../editor/engine.ts';
import { readSnippetFile } from '../../share/snippet-file.ts';
import { textWithOptionComments } from '../../snippet/option-comments.ts';
import { download } from '../../ui/download.ts';
import { importProgress } from '../progress-file.ts';
import type { Services } from '../services.ts';
import type { Session } from '../session/session.ts';

/** The code on show as it leaves the site, where only comments can carry its options. */
export function exportedCode(session: Session): { text: string; language: 'ts' | 'js' | 'python' } {
  const { inForce } = session.shown;
  if (session.language.get() === 'python') return { text: inForce.text, language: 'python' };
  const language = inForce.options.javascript ? 'js' : 'ts';
  return { text: textWithOptionComments(inForce), language };
}

export function downloadSnippet(session: Session): void {
  const name = session.document.get().lesson?.id ?? 'snippet';
  const { text, language } = exportedCode(session);
  download(
    `${name}.${language === 'js' ? 'js' : LANGUAGES[session.language.get()].extension}`,
    text,
  );
}

export async function openSnippetFile(session: Session, file: File): Promise<void> {
  const read = await readSnippetFile(file);
  if (!read.ok)
    return session.notices.show({ topic: 'edit', trouble: true, message: read.message });
  const message = `Opened ${file.name} in place of your code. ${read.note ?? ''}`;
  // A Python example has no TypeScript for the file to replace.
  if (session.document.get().example?.language === 'python') session.examples.leave();
  session.language.set('typescript');
  const { code } = session;
  const { options } = /\.txt$/i.test(file.name)
    ? code.snippet.get()
    : code.withOption('javascript', /js$/i.test(file.name));
  code.replace({ text: read.text, options }, message);
}

/** A file may be dropped anywhere. Left to itself, the browser would leave the site to show it. */
export function acceptDroppedFiles(services: Services): void {
  const claim = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    const file = event.type === 'drop' ? event.dataTransfer.files[0] : undefined;
    if (file?.name.endsWith('.json')) void importProgress(services, file);
    else if (file && services.router.page.get().kind !== 'reference')
      void openSnippetFile(services.session, file);
  };
  addEventListener('dragover', claim, true);
  addEventListener('drop', claim, true);
}
