import { DEFAULT_OPTIONS, type Snippet, type SnippetOptions } from '../../snippet/snippet.ts';
import type { TriedExample } from '../../examples/shared/example.ts';
import type { Lesson, Starter } from '../../lessons/shared/lesson.ts';
import type { SharedSnippet } from '../../share/link.ts';
import { FIRST_SNIPPET } from '../../storage/snippets.ts';
import { fingerprint } from '../../text/fingerprint.ts';
import type { Page } from '../shared/page.ts';

/** Something that can be open in the workbench. */
export interface WorkDocument {
  /** Drafts are stored under this, so it never changes between releases. */
  key: string;
  /** What Reset goes back to. */
  origin: Snippet;
  /** Present where the origin was built with the site. */
  starter?: Starter;
  lesson?: Lesson;
  /** The Python that Reset goes back to. */
  python?: string;
  /** Python that was built with the site, and what it printed then. */
  pythonStarter?: Lesson['python'];
  /** Present where the code came by link. */
  shared?: SharedSnippet;
  /** Present for an example from the prose. It has no `lesson`, so nothing grades it or its links. */
  example?: TriedExample;
}

export function documentForExample(lessonId: string, example: TriedExample): WorkDocument {
  const python = example.language === 'python' ? example.text : undefined;
  return {
    // A progress file allows fewer characters in a key than a file's name may have.
    key: `example/${lessonId}/${fingerprint(example.file)}`,
    origin: { text: python === undefined ? example.text : '', options: DEFAULT_OPTIONS },
    python,
    example,
  };
}

/** One of the playground's snippets. All but the first begin empty. */
export function documentForSnippet(page: Page, key: string): WorkDocument {
  if (key === FIRST_SNIPPET) return documentFor(page);
  return { key, origin: { text: '', options: DEFAULT_OPTIONS }, python: '' };
}

export function documentFor(
  page: Page,
  shared?: SharedSnippet,
  filedUnder?: SnippetOptions,
): WorkDocument {
  const lesson = page.kind === 'lesson' ? page.lesson : undefined;
  const pythonStarter = page.kind === 'play' && !shared ? page.python : lesson?.python;
  const python =
    shared?.python?.text ?? pythonStarter?.text ?? (page.kind === 'home' ? undefined : '');
  if (shared) {
    const { text, options } = shared;
    const { experimentalDecorators, useDefineForClassFields, ...others } = filedUnder ?? options;
    const flags = `${Number(experimentalDecorators)}${Number(useDefineForClassFields)}`;
    // Links that differ in any option keep their edits apart. With no others the key is as it was.
    const more = Object.entries(others)
      .filter(([, on]) => on !== undefined)
      .sort()
      .join();
    return {
      key: `link/${fingerprint(more + flags + text)}`,
      origin: { text, options },
      lesson,
      python,
      pythonStarter,
      shared,
    };
  }
  const starter = lesson?.starter ?? ('starter' in page ? page.starter : undefined);
  const origin = { text: starter?.text ?? '', options: DEFAULT_OPTIONS };
  return {
    key: lesson ? `lesson/${lesson.id}` : page.kind,
    origin,
    starter,
    lesson,
    python,
    pythonStarter,
  };
}
