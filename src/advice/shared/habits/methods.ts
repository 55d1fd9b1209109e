import { scan } from '../scan.ts';
import type { Advice, Rule } from '../types.ts';
import { byName, declares, initialValue } from './code.ts';

export type Receiver = 'array' | 'string' | 'object' | 'Map' | 'Set';

/** What to write, and the method that does just the same when given that many arguments. */
type Counterpart = string | [advice: string, method: string, argumentCount: number];

const METHODS: Record<Receiver, Map<string, Counterpart>> = {
  array: byName<Counterpart>({
    append: ['`items.push(item)`', 'push', 1],
    extend: '`items.push(...others)`',
    insert: '`items.splice(index, 0, item)`',
    remove: '`items.splice(items.indexOf(item), 1)`, once you know that the item is there',
    index: '`items.indexOf(item)`, which gives -1 if the item is missing',
    count: '`items.filter((each) => each === item).length`',
    clear: '`items.length = 0`',
    copy: ['`items.slice()` or `[...items]`', 'slice', 0],
  }),
  string: byName<Counterpart>({
    upper: ['`text.toUpperCase()`', 'toUpperCase', 0],
    casefold: '`text.toLowerCase()`',
    lower: ['`text.toLowerCase()`', 'toLowerCase', 0],
    strip: ['`text.trim()`', 'trim', 0],
    lstrip: ['`text.trimStart()`', 'trimStart', 0],
    rstrip: ['`text.trimEnd()`', 'trimEnd', 0],
    startswith: ['`text.startsWith(prefix)`', 'startsWith', 1],
    endswith: ['`text.endsWith(suffix)`', 'endsWith', 1],
    find: ['`text.indexOf(part)`', 'indexOf', 1],
    rfind: ['`text.lastIndexOf(part)`', 'lastIndexOf', 1],
    index: '`text.indexOf(part)`, which gives -1 if the part is missing',
    count: '`text.split(part).length - 1`',
    join: "`items.join(', ')`: the method belongs to the array, and takes the separator",
    format: 'a template literal: the text in backticks, with `${name}` for each value',
    splitlines: "`text.split('\\n')`",
    capitalize: '`text.charAt(0).toUpperCase() + text.slice(1).toLowerCase()`',
    title: '`text.toLowerCase().replace(/\\b\\w/g, (letter) => letter.toUpperCase())`',
    zfill: "`text.padStart(width, '0')`",
    rjust: ['`text.padStart(width)`', 'padStart', 1],
    ljust: ['`text.padEnd(width)`', 'padEnd', 1],
    'isdigit isnumeric isdecimal': '`/^\\d+$/.test(text)`',
    isalpha: '`/^\\p{L}+$/u.test(text)`',
    isspace: '`/^\\s+$/.test(text)`',
    isupper: '`text === text.toUpperCase()`',
    islower: '`text === text.toLowerCase()`',
    removeprefix: '`text.startsWith(prefix) ? text.slice(prefix.length) : text`',
    removesuffix: '`text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text`',
    encode: '`new TextEncoder().encode(text)`',
  }),
  object: byName<Counterpart>({
    items: '`Object.entries(object)`',
    keys: '`Object.keys(object)`',
    values: '`Object.values(object)`',
    get: '`object[key]`, or `object[key] ?? fallback`',
    update: '`Object.assign(object, other)`',
    setdefault: '`object[key] ??= value`',
    pop: '`delete object[key]`, after reading the value',
    copy: '`{ ...object }`',
  }),
  Map: byName<Counterpart>({
    items: ['`map.entries()`', 'entries', 0],
    update: '`for (const [key, value] of other) map.set(key, value)`',
    setdefault: '`if (!map.has(key)) map.set(key, value)`',
    pop: '`map.get(key)` and then `map.delete(key)`',
    copy: '`new Map(map)`',
  }),
  Set: byName<Counterpart>({
    discard: ['`set.delete(item)`', 'delete', 1],
    remove: '`set.delete(item)`, which gives `false` if the item is missing',
    update: '`for (const item of others) set.add(item)`',
    issubset: '`set.isSubsetOf(other)`',
    issuperset: '`set.isSupersetOf(other)`',
    isdisjoint: '`set.isDisjointFrom(other)`',
    symmetric_difference: '`set.symmetricDifference(other)`',
    copy: '`new Set(set)`',
  }),
};

/** `rename` is the method to call instead, if nothing else about the call has to change. */
export function describeMethod(
  receiver: Receiver,
  name: string,
  argumentCount?: number,
): { text: string; rename?: string } | undefined {
  const found = METHODS[receiver].get(name);
  if (!found) return undefined;
  const [advice, method, count = -1] = typeof found === 'string' ? [found] : found;
  const article = /^[ao]/.test(receiver) ? 'an' : 'a';
  return {
    text: `In place of Python’s \`${name}\`, for ${article} ${receiver} write ${advice}.`,
    rename: count === argumentCount ? method : undefined,
  };
}

export const NEEDS_NEW = 'To make an instance, write `new` before the class: `new Point(1, 2)`.';
export const SUPER_INIT =
  'In place of `super().__init__(x)`, write `super(x)`, in a method named `constructor`.';
export const IN_STRING =
  '`in` looks only for the name of a property. To search a string or an array, write `whole.includes(part)`.';

const WITHOUT_NEW =
  /^TypeError: .*(?:without ['|]?new\b|requires 'new'|must be invoked with 'new')/;
const NOT_SEARCHABLE = /^TypeError: (?:cannot use 'in' operator|.* is not an Object\. .* in )/i;

const LITERALS: [RegExp, Receiver][] = [
  [/^\[[^\]]*(?:\]\s*(?:;|$)|$)/, 'array'],
  [/^["'].*["']\s*(?:;|$)/, 'string'],
  [/^\{/, 'object'],
  [/^new Map\b[^.]*$/, 'Map'],
  [/^new Set\b[^.]*$/, 'Set'],
];

/** Methods that hardly anything but one of Python's types has, so their name is evidence enough. */
const TELLING = byName<Receiver>({
  append: 'array',
  'upper lower strip lstrip rstrip startswith endswith splitlines isdigit zfill': 'string',
});

/** A call that fails as the code runs. Nothing here knows types, so there are no mends. */
export const pythonCalls: Rule = (fault): Advice | undefined => {
  const { kind, language, message, position } = fault;
  if (language !== 'typescript' || kind !== 'uncaught') return undefined;
  const { code } = scan(fault);
  const receiverOf = (value: string): Receiver | undefined =>
    LITERALS.find(([pattern]) => pattern.test(initialValue(code, value) || value))?.[1];

  // A proxy or `Reflect.apply` that calls a class has another fault than a missing word.
  if (WITHOUT_NEW.test(message)) {
    return /\bProxy\b|\.(?:apply|call)\(/.test(code) ? undefined : { text: NEEDS_NEW };
  }
  if (NOT_SEARCHABLE.test(message)) {
    const line = code.split('\n')[(position?.line ?? 1) - 1] ?? '';
    const whole = /\sin\s+("+|[\w$]+)(?![\w$.[("])/.exec(line)?.[1] ?? '';
    return receiverOf(whole) === 'string' ? { text: IN_STRING } : undefined;
  }
  const [, owner = '', name] = /^TypeError: (.*?)\.(\w+) is not a function/.exec(message) ?? [];
  if (name === '__init__' && /\bsuper\(\)\.__init__/.test(code)) return { text: SUPER_INIT };
  if (!name || declares(code, name) || new RegExp(`\\b${name}\\??:`).test(code)) return undefined;
  const guess = /\b(?:class|Proxy)\b/.test(code) ? undefined : TELLING.get(name);
  const receiver = receiverOf(owner) ?? guess;
  const text = receiver && describeMethod(receiver, name)?.text;
  return text ? { text } : undefined;
};
