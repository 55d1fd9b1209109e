/** What to write in place of each of Python's names. */
import { byName } from './code.ts';

/** Each of these counts only where it is called. */
export const FUNCTIONS = byName({
  'print pprint': '`console.log(value)`',
  len: '`value.length` for an array or a string, `value.size` for a `Map` or a `Set`, or `Object.keys(value).length`',
  range:
    '`for (let i = 0; i < n; i++)` for a loop, or `Array.from({ length: n }, (_, i) => i)` for an array',
  str: '`String(value)`',
  repr: '`JSON.stringify(value)`, or pass the value itself to `console.log`',
  int: '`Math.trunc(Number(value))`, or `parseInt(text, 10)`',
  float: '`Number(value)`',
  bool: '`Boolean(value)`, which is true even for an empty array or object',
  list: '`[...items]` or `Array.from(items)`',
  tuple: 'an array, such as `[1, 2] as const`',
  dict: 'an object such as `{ a: 1 }`, `Object.fromEntries(pairs)` or `new Map(pairs)`',
  'set frozenset': '`new Set(items)`',
  defaultdict: 'a `Map` with `map.get(key) ?? fallback`, or an object with `object[key] ??= []`',
  type: '`typeof value` for a primitive, or `value.constructor` for an object’s class',
  isinstance: "`value instanceof SomeClass`, or `typeof value === 'string'` for a primitive",
  issubclass: '`Child === Parent || Child.prototype instanceof Parent`',
  callable: "`typeof value === 'function'`",
  getattr: '`object[name]`, or `name in object ? object[name] : fallback`',
  setattr: '`object[name] = value`',
  hasattr: '`name in object`, or `Object.hasOwn(object, name)` to leave out what is inherited',
  delattr: '`delete object[name]`',
  vars: '`{ ...object }` or `Object.entries(object)`',
  dir: '`Object.getOwnPropertyNames(object)`, which leaves out what is inherited',
  enumerate: '`for (const [index, item] of items.entries())`',
  zip: '`first.map((item, index) => [item, second[index]])`',
  sorted: '`items.toSorted((a, b) => a - b)`. With no function, even numbers are sorted as text',
  reversed: '`items.toReversed()`',
  sum: '`items.reduce((total, item) => total + item, 0)`',
  min: '`Math.min(a, b)`, or `Math.min(...items)` for an array of numbers',
  max: '`Math.max(a, b)`, or `Math.max(...items)` for an array of numbers',
  abs: '`Math.abs(x)`',
  round: '`Math.round(x)`, which rounds a half up, or `x.toFixed(2)` for text',
  pow: '`x ** y`',
  divmod: '`Math.floor(a / b)` and `a % b`, whose sign is that of `a`',
  any: '`items.some((item) => …)`',
  all: '`items.every((item) => …)`',
  map: '`items.map((item) => …)`',
  filter: '`items.filter((item) => …)`',
  iter: '`items[Symbol.iterator]()`',
  next: '`iterator.next().value`',
  ord: '`text.codePointAt(0)`',
  chr: '`String.fromCodePoint(code)`',
  hex: '`number.toString(16)`',
  bin: '`number.toString(2)`',
  input: 'the answer in a variable, since the sandbox has no keyboard',
  deepcopy: '`structuredClone(value)`',
  not: '`!(condition)`',
  elif: '`else if (condition)`',
  assert: "`if (!condition) throw new Error('why')`, or `console.assert(condition)`",
});

export const CONSTANTS = byName({ None: 'null', True: 'true', False: 'false' });

export const DECORATORS = byName({
  'property cached_property': 'a getter, such as `get area() { … }`',
  staticmethod: '`static` before the method',
  classmethod: '`static` before the method, in which `this` is the class that it is called on',
  abstractmethod: '`abstract` before the method and before its class',
  dataclass: 'a constructor that declares the fields: `constructor(public x: number) {}`',
});

/** Each of these counts only before a dot. */
export const MODULES = byName({
  math: '`Math`, as in `Math.sqrt(2)` and `Math.PI`',
  json: '`JSON.stringify(value)` and `JSON.parse(text)`',
  random: '`Math.random()`, which gives a number from 0 up to 1',
  re: 'a pattern such as `/\\d+/`, with `pattern.test(text)` or `text.match(pattern)`',
  datetime: '`new Date()`',
});

export const EXCEPTIONS = byName({
  'Exception BaseException RuntimeError NotImplementedError AssertionError KeyError LookupError':
    'Error',
  'ValueError IndexError ZeroDivisionError OverflowError': 'RangeError',
  AttributeError: 'TypeError',
  NameError: 'ReferenceError',
});

/** A type that is one word can take the place of Python's as it stands. */
export const TYPES = byName({
  str: 'string',
  'int float': 'number',
  bool: 'boolean',
  bytes: 'Uint8Array',
  Any: 'any',
  'list List Sequence': 'number[]',
  'dict Dict Mapping': 'Record<string, number>',
  'tuple Tuple': '[string, number]',
  'set frozenset': 'Set<number>',
  Optional: 'string | undefined',
  Union: 'string | number',
  Literal: "'on' | 'off'",
  Callable: '(x: number) => string',
});
