import lz from 'lz-string';
import { DEFAULT_OPTIONS } from '../../compiler/options.ts';
import type { Lesson, Starter } from '../../lessons/lesson.ts';
import type { Snippet } from '../../typecheck/types.ts';
import { pathOf, type Page } from '../page.ts';

/** Something that can be open in the workbench. */
export interface WorkDocument {
  key: string;
  /** What Reset goes back to. */
  origin: Snippet;
  /** Present where the origin was built with the site. */
  starter?: Starter;
  lesson?: Lesson;
}

/** What the workbench holds on a page that does not show it. */
const BLANK: WorkDocument = { key: 'blank', origin: { text: '', options: DEFAULT_OPTIONS } };

export function documentFor(page: Page, hash = ''): WorkDocument {
  if (page.kind === 'reference') return BLANK;
  const linked = page.kind === 'play' ? textInFragment(hash) : undefined;
  if (linked !== undefined)
    return { key: hash, origin: { text: linked, options: DEFAULT_OPTIONS } };
  const lesson = page.kind === 'lesson' ? page.lesson : undefined;
  const { starter } = page.kind === 'lesson' ? page.lesson : page;
  const origin = { text: starter.text, options: DEFAULT_OPTIONS };
  return { key: pathOf(page), origin, starter, lesson };
}

function textInFragment(hash: string): string | undefined {
  if (hash.startsWith('#src=')) return decodeURIComponent(hash.slice(5));
  if (hash.startsWith('#code/')) return lz.decompressFromEncodedURIComponent(hash.slice(6));
  return undefined;
}
