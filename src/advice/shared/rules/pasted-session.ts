import { blamedSpan } from '../fault.ts';
import { scan } from '../scan.ts';
import type { Edit, Fault, Rule } from '../types.ts';

const PROMPT = /^[^\S\n]*>>>(?![>=])[^\S\n]?/;
const CONTINUATION = /^[^\S\n]*\.\.\.(?:[^\S\n]|$)/;
const BANNER = /^Python \d+\.\d+/;

/** Text that was copied from Python's interactive prompt, or from a doctest. */
export const pastedSession: Rule = (fault) => {
  const span = blamedSpan(fault);
  if (!span || !fault.text.includes('>>>')) return undefined;
  const { code } = scan(fault);
  const opening = code.trimStart();
  // In TypeScript, `>>>` is also an operator, which may carry on the line above.
  const startsStatement =
    fault.language === 'python' || /[;}]$/.test(code.slice(0, span.start).trim());
  const blamed = startsStatement && PROMPT.test(code.slice(span.start));
  if (!blamed && !PROMPT.test(opening) && !BANNER.test(opening)) return undefined;
  const rest =
    fault.language === 'python'
      ? 'A program has neither, and shows a value only if you `print` it.'
      : 'A program has neither, and this editor runs TypeScript, so any Python in it needs rewriting too.';
  return {
    text: `This is a pasted Python session, with its \`>>>\` prompts and its answers. ${rest}`,
    mend: { label: 'Remove the prompts', edits: unprompt(fault, code) },
  };
};

/** The answers become comments. As in a doctest, an answer ends at a blank line. */
function unprompt({ language, text }: Fault, code: string): Edit[] {
  const comment = language === 'python' ? '# ' : '// ';
  const edits: Edit[] = [];
  let within: 'program' | 'input' | 'answer' = 'program';
  let start = 0;
  for (const line of text.split('\n')) {
    const lineOfCode = code.slice(start, start + line.length);
    const prompt: RegExpExecArray | null =
      (PROMPT.test(lineOfCode) ? PROMPT.exec(line) : null) ??
      (within === 'input' ? CONTINUATION.exec(line) : null);
    if (prompt) {
      within = 'input';
      edits.push({ start, end: start + prompt[0].length, text: '' });
    } else if (line.trim() === '') within = 'program';
    else if (within !== 'program' || BANNER.test(lineOfCode)) {
      within = 'answer';
      edits.push({ start, end: start, text: comment });
    }
    start += line.length + 1;
  }
  return edits;
}
