import { isAsHere } from '../share/playground-options.ts';
import { findOptionComments, readSetting, type Setting } from '../snippet/option-comments.ts';
import { isOn } from '../snippet/option-values.ts';
import { positionAt } from '../snippet/position.ts';
import type { Snippet } from '../snippet/snippet.ts';

const MOST_REMARKS = 3;

/** These ask for nothing that a run or a check here could show. */
const HARMLESS =
  /^(allowJs|esModuleInterop|allowSyntheticDefaultImports|skipLibCheck|declaration|showEmit)$/i;

/** Says which option comments have no effect, and why. `fixed` is for a lesson's code. */
export function remarkOnComments(inForce: Snippet, fixed: boolean): string | undefined {
  const idle = findOptionComments(inForce.text).flatMap((comment) => {
    const reason = whyIdle(comment, inForce, fixed);
    return reason ? [{ ...comment, reason }] : [];
  });
  const remarks = idle.slice(0, MOST_REMARKS).map(({ name, offset, reason }) => {
    const { line } = positionAt(inForce.text, offset);
    return `The comment @${name} on line ${line} has no effect: ${reason}.`;
  });
  const more = idle.length - remarks.length;
  if (more > 0) remarks.push(`${more} more ${more === 1 ? 'has' : 'have'} none either.`);
  return remarks.join(' ') || undefined;
}

function whyIdle(comment: Setting, { options }: Snippet, fixed: boolean): string | undefined {
  const choice = readSetting(comment);
  if (choice) {
    if (choice.on === isOn(options, choice.option)) return undefined;
    if (fixed) return 'a lesson’s options are fixed';
    return choice.on === undefined ? `its value must be ${choice.takes}` : undefined;
  }
  const asHere = isAsHere(comment);
  if (asHere === false) return 'that option cannot be changed here';
  if (asHere || HARMLESS.test(comment.name)) return undefined;
  // `// @todo` and `// @author: Ada` are prose, but `// @strictNullCheck: false` is a slip.
  const meantAsOption =
    comment.value.toLowerCase() === 'false' ||
    (comment.value.toLowerCase() === 'true' &&
      /^(no[A-Z]|use[A-Z]|strict|exp?er|exact)/.test(comment.name));
  return meantAsOption ? 'there is no option of that name here' : undefined;
}
