/** Firefox and WebKit write frames as `name@place:line:column`, with no line for the message. */

import { PACKAGE_SCRIPT } from '../packages/shared/script-name.ts';
import { COMPILED_NAME, RUNTIME_NAME } from '../snippet/position.ts';
import { each, exec, includes, isEnumerable, list, push, slice } from './shared/primordials.ts';
import { chainOf, ownConstructor, peek, peekText } from './reflect.ts';
import { withScriptNames } from './script-names.ts';
import { firstLine } from './text.ts';

/** WebKit gives no place for a built-in, a default constructor or code that `eval` ran. */
const FRAMES_ONLY = /^[^\n:]*@(?:[^\n]*:\d+:\d+|\[native code\]|)(?:\n|$)/;
/** What led to the call (`async*`), the function, and the place. */
const FRAME = /^(?:([^@]*)\*)?([^@]*)@(.*)/;
/** Firefox's `outer/<` and WebKit's `module code` describe code that has no name. */
const UNNAMED = /^$|<|^(?:module|global|eval) code$/;
const BUILT_IN = '[native code]';
/** V8's limit. The others give 100 or more. */
const MAX_FRAMES = 10;

/** An error's frames as V8 would list them, or undefined if its stack is V8's already. */
export function foreignFrames(error: object, summary: string): string | undefined {
  const stack = peekText(error, 'stack');
  if (stack === '') return parseFailureFrame(error);
  if (firstLine(stack) === firstLine(summary) || !exec(FRAMES_ONLY, stack)) return undefined;
  let frames = '';
  let count = 0;
  const add = (place: string): void => {
    // A package's frames are shortened later, and must not crowd out the snippet's.
    if (includes(place, PACKAGE_SCRIPT) || count++ < MAX_FRAMES) frames += `\n    at ${place}`;
  };
  // These are listed once it is known that the snippet called them.
  let builtIns = list<string>();
  for (let rest = stack; rest && count < MAX_FRAMES;) {
    const line = firstLine(rest);
    rest = slice(rest, line.length + 1);
    const frame = exec(FRAME, line);
    if (!frame?.[3]) continue;
    const name = frame[2]!;
    const place = frame[3];
    // V8 starts at `new`, not inside the error's own constructors.
    if (frames === '' && isConstructedBy(error, name)) continue;
    if (place === BUILT_IN) {
      if (name) push(builtIns, `${name} (<anonymous>)`);
      continue;
    }
    if (!includes(place, RUNTIME_NAME)) {
      each(builtIns, add);
      add((frame[1] ? 'async ' : '') + (exec(UNNAMED, name) ? place : `${name} (${place})`));
    }
    builtIns = list();
  }
  return frames;
}

/** WebKit also stores an error's place in properties, which say nothing of the TypeScript. */
export function isEnginePlace(error: object, key: PropertyKey): boolean {
  if (key !== 'line' && key !== 'column' && key !== 'sourceURL') return false;
  const address = peekText(error, 'sourceURL');
  // The engine's three are alike, so one that differs is a field of the snippet's.
  return (
    withScriptNames(address) !== address &&
    isEnumerable(error, key) === isEnumerable(error, 'sourceURL')
  );
}

function isConstructedBy(error: object, name: string): boolean {
  let found = false;
  each(chainOf(error), (link) => {
    const type = ownConstructor(link);
    if (name && type && peekText(type, 'name') === name) found = true;
  });
  return found;
}

/** Code that cannot be parsed never ran, so the error has a place but no stack. */
function parseFailureFrame(error: object): string | undefined {
  if (withScriptNames(peekText(error, 'sourceURL')) === COMPILED_NAME) {
    // WebKit gives the line alone.
    const line = peek(error, 'line');
    return typeof line === 'number' ? `\n    at ${COMPILED_NAME}:${line}` : undefined;
  }
  const line = peek(error, 'lineNumber');
  const column = peek(error, 'columnNumber');
  if (typeof line !== 'number' || typeof column !== 'number') return undefined;
  if (!exec(/^(?:blob|data):/, peekText(error, 'fileName'))) return undefined;
  return `\n    at ${COMPILED_NAME}:${line}:${column}`;
}
