/** Firefox and Safari write frames as `name@place:line:column`, with no line for the message. */

import { COMPILED_NAME, RUNTIME_NAME } from '../snippet/position.ts';
import { each, exec, includes, slice } from './shared/primordials.ts';
import { chainOf, ownConstructor, peek, peekText } from './reflect.ts';
import { firstLine } from './text.ts';

const FRAMES_ONLY = /^[^\n:]*@[^\n]*:\d+:\d+(?:\n|$)/;
/** What led to the call (`async*`), the function, and the place. */
const FRAME = /^(?:([^@]*)\*)?([^@]*)@(.*)/;
/** V8's limit. Firefox gives 128. */
const MAX_FRAMES = 10;

/** An error's frames as V8 would list them, or undefined if its stack is V8's already. */
export function foreignFrames(error: object, summary: string): string | undefined {
  const stack = peekText(error, 'stack');
  if (stack === '') return parseFailureFrame(error);
  if (firstLine(stack) === firstLine(summary) || !exec(FRAMES_ONLY, stack)) return undefined;
  let frames = '';
  let count = 0;
  for (let rest = stack; rest && count < MAX_FRAMES;) {
    const line = firstLine(rest);
    rest = slice(rest, line.length + 1);
    const frame = exec(FRAME, line);
    if (!frame || includes(frame[3]!, RUNTIME_NAME)) continue;
    // V8 starts at `new`, not inside the error's own constructors.
    if (count === 0 && isConstructedBy(error, frame[2]!)) continue;
    // `outer/<` describes a function that has no name.
    const place = frame[2] && !includes(frame[2], '<') ? `${frame[2]} (${frame[3]})` : frame[3];
    frames += `\n    at ${frame[1] ? 'async ' : ''}${place}`;
    count++;
  }
  return frames;
}

function isConstructedBy(error: object, name: string): boolean {
  let found = false;
  each(chainOf(error), (link) => {
    const type = ownConstructor(link);
    if (name && type && peekText(type, 'name') === name) found = true;
  });
  return found;
}

/** Code that Firefox cannot parse never ran, so the error has a place but no stack. */
function parseFailureFrame(error: object): string | undefined {
  const line = peek(error, 'lineNumber');
  const column = peek(error, 'columnNumber');
  if (typeof line !== 'number' || typeof column !== 'number') return undefined;
  if (!exec(/^(?:blob|data):/, peekText(error, 'fileName'))) return undefined;
  return `\n    at ${COMPILED_NAME}:${line}:${column}`;
}
