import { DEFAULT_OPTIONS } from '../../../snippet/snippet.ts';
import { encodeFragment } from '../../../share/link.ts';
import { parseStepAddress } from '../../../trace/shared/step-address.ts';
import type { Examples } from './examples.ts';

export const TRACE_LINK_FORM =
  'trace:<file>.ts#<operation>.<key>, such as trace:starter.ts#read.alpha';

/** The address for `trace:<file>#<step>`, or `undefined` if that names no file or no step. */
export async function traceHref(
  url: string,
  lessonId: string,
  examples: Examples,
): Promise<string | undefined> {
  const [, file = '', step = ''] = /^trace:([^#]+\.ts)#(.+)$/.exec(url) ?? [];
  if (!examples.files.includes(file) || !parseStepAddress(step)) return undefined;
  const href = `../${lessonId}/?trace=${encodeURIComponent(step)}`;
  if (file === 'starter.ts') return href;
  const { text } = await examples.run(file);
  return `${href}#${encodeFragment({ text, options: DEFAULT_OPTIONS, lessonId })}`;
}
