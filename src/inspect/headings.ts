/** The words that introduce an object: `Map(2)`, `[class A extends B]`, an error's stack. */

import {
  endsWith,
  exec,
  functionSource,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  includes,
  indexOf,
  isObject,
  NativeString,
  slice,
  startsWith,
  toStringTag,
  hasOwn,
} from './shared/primordials.ts';
import { foreignFrames } from './foreign-frames.ts';
import { constructorName, findSlot, ownSlot, peek, peekText } from './reflect.ts';

export interface Identity {
  /** Null for an object with no prototype. */
  name: string | null;
  tag: string;
}

export function identify(object: object, showHidden: boolean): Identity {
  // A tag that is about to be listed as a property is not repeated.
  const ownTag = ownSlot(object, toStringTag);
  const listed = ownTag !== undefined && (showHidden || ownTag.enumerable);
  return { name: constructorName(object), tag: listed ? '' : peekText(object, toStringTag) };
}

export function heading({ name, tag }: Identity, fallback: string, size = ''): string {
  const title = name === null ? `[${fallback}${size}: null prototype]` : name + size;
  return tag && tag !== (name ?? fallback) ? `${title} [${tag}]` : title;
}

export function boxedHeading({ name, tag }: Identity, type: string, text: string): string {
  const origin = name === type ? '' : ` (${name ?? 'null prototype'})`;
  return `[${type}${origin}: ${text}]${tag && tag !== name ? ` [${tag}]` : ''}`;
}

/** A method may be called `class` or `classify`, but its name is followed by `(`. */
const CLASS_SOURCE = /^class(?:\s*\{|\s+[^\s(]|\/)/;
const FUNCTION_TYPE = /^(?:Async)?(?:Generator)?Function$/;

export function functionHeading(callable: object, { name, tag }: Identity): string {
  const ownName = peekText(callable, 'name');
  const tagText = tag && tag !== name ? ` [${tag}]` : '';
  if (exec(CLASS_SOURCE, functionSource(callable as () => void))) {
    const parent = getPrototypeOf(callable);
    const parentName = parent ? peekText(parent, 'name') : '[null prototype]';
    const title = (hasOwn(callable, 'name') && ownName) || '(anonymous)';
    const origin = name === null || name === 'Function' ? '' : ` [${name}]`;
    return `[class ${title}${origin}${tagText}${parentName && ` extends ${parentName}`}]`;
  }
  const type = exec(FUNCTION_TYPE, tag) ? tag : 'Function';
  const title = ownName ? `: ${ownName}` : ' (anonymous)';
  const origin = name === null || name === type ? '' : ` ${name}`;
  return `[${type}${name === null ? ' (null prototype)' : ''}${title}]${origin}${tagText}`;
}

function errorField(error: object, key: string, fallback: string): string {
  const value = peek(error, key);
  return value === undefined || isObject(value) ? fallback : NativeString(value);
}

export function errorHeading(error: object, identity: Identity, withFrames: boolean): string {
  const name = errorField(error, 'name', identity.name ?? 'Error');
  const message = errorField(error, 'message', '');
  const summary = name && message ? `${name}: ${message}` : name || message;
  let stack = peekText(error, 'stack') || summary;
  let frames = foreignFrames(error, summary);
  if (frames !== undefined) {
    stack = summary;
  } else {
    const messageAt = message ? indexOf(stack, message) : -1;
    const framesAt = indexOf(stack, '\n    at', messageAt > 0 ? messageAt + message.length : 0);
    if (framesAt !== -1) {
      frames = slice(stack, framesAt);
      stack = slice(stack, 0, framesAt);
    }
  }
  // A message that a getter writes may be missing from the stack.
  const own = getOwnPropertyDescriptor(error, 'message');
  if (message && own && hasOwn(own, 'get')) stack = summary;
  // A subclass that sets no `name` is still shown by its own.
  const after = slice(stack, name.length, name.length + 1);
  if (endsWith(name, 'Error') && startsWith(stack, name) && includes(':\n', after)) {
    const title = heading(identity, 'Error');
    stack = (includes(title, name) ? title : `${title} [${name}]`) + slice(stack, name.length);
  }
  if (findSlot(error, 'message')?.accessor && !includes(stack, ':')) stack += ': [Getter]';
  return frames && withFrames ? stack + frames : `[${stack}]`;
}
