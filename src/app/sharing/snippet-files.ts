import { LANGUAGES } from '../../editor/engine.ts';
import { retryingImport } from '../../loading/retrying-import.ts';
import { declaringUtf8 } from '../../share/coding-comment.ts';
import { textWithOptionComments } from '../../snippet/option-comments.ts';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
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
    language === 'python' ? declaringUtf8(text) : text,
  );
}

export async function openSnippetFile(session: Session, file: File): Promise<void> {
  const refuse = (message: string): void =>
    session.notices.show({ topic: 'edit', trouble: true, message });
  const reader = await retryingImport(() => import('../../share/snippet-file.ts')).catch(() => {});
  if (!reader) return refuse(`Could not open “${file.name}”. Check your connection and try again.`);
  const read = await reader.readSnippetFile(file);
  if (!read.ok) return refuse(read.message);
  const message = `Opened ${file.name} in place of your code. ${read.note ?? ''}`;
  const isText = /\.txt$/i.test(file.name);
  const python = isText ? session.language.get() === 'python' : reader.isPythonFile(file.name);
  // An example has one language, so a file in the other belongs to the task.
  if ((session.document.get().example?.language === 'python') !== python) session.examples.leave();
  if (python) {
    if (session.document.get().python === undefined)
      return refuse(`This page has no Python tab. Open “${file.name}” in the playground.`);
    session.language.set('python');
    return session.python.code.replace({ text: read.text, options: DEFAULT_OPTIONS }, message);
  }
  session.language.set('typescript');
  const { code } = session;
  const { options } = isText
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
