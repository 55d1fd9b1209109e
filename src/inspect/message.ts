/** Joins a console call's arguments as Node's `util.format` does. */

import { shapeOf } from './describe.ts';
import { type Settings } from './settings.ts';
import {
  hasOwn,
  includes,
  indexOf,
  isObject,
  list,
  NativeNumber,
  NativeString,
  parseFloat,
  parseInt,
  push,
  slice,
  stringify,
  toPrimitive,
} from './shared/primordials.ts';
import { builtInPrototypeName, chainOf, peekText } from './reflect.ts';
import type { Sequence, Shape } from './shape.ts';
import { primitiveText } from './text.ts';

function definesOwnText(object: object): boolean {
  const chain = chainOf(object);
  for (let index = 0; index < chain.length; index++) {
    const link = chain[index]!;
    if (hasOwn(link, 'toString') || hasOwn(link, toPrimitive)) return !builtInPrototypeName(link);
  }
  return false;
}

function convert(specifier: string, value: unknown, settings: Settings): Shape {
  switch (specifier) {
    case 'c':
      return '';
    case 'O':
      return shapeOf(value, settings);
    case 'o':
      return shapeOf(value, { ...settings, depth: 4, showHidden: true, showProxy: true });
    case 'j':
      return `${stringify(value)}`;
    case 's':
      if (!isObject(value)) return typeof value === 'string' ? value : primitiveText(value);
      if (typeof value === 'function' || definesOwnText(value)) return NativeString(value);
      return shapeOf(value, { ...settings, depth: 0 });
    default:
      if (typeof value === 'symbol') return 'NaN';
      if (specifier === 'f') return primitiveText(parseFloat(value as string));
      if (typeof value === 'bigint') return primitiveText(value);
      return primitiveText(specifier === 'd' ? NativeNumber(value) : parseInt(value as string));
  }
}

function substitute(specifier: string, value: unknown, settings: Settings): Shape {
  try {
    return convert(specifier, value, settings);
  } catch (error) {
    const message = isObject(error) ? peekText(error, 'message') : '';
    const circular = includes(message, 'circular') || includes(message, 'cyclic');
    return specifier === 'j' && circular ? '[Circular]' : shapeOf(value, settings);
  }
}

export function messageShape(args: ArrayLike<unknown>, settings: Settings): Sequence {
  const parts = list<Shape>();
  const template = args.length > 1 ? args[0] : undefined;
  let used = 0;
  if (typeof template === 'string') {
    used = 1;
    let start = 0;
    for (
      let at = indexOf(template, '%');
      at !== -1 && at + 1 < template.length;
      at = indexOf(template, '%', at + 2)
    ) {
      const specifier = template[at + 1]!;
      if (specifier !== '%' && (used === args.length || !includes('sdifjoOc', specifier))) continue;
      push(parts, slice(template, start, at));
      push(parts, specifier === '%' ? '%' : substitute(specifier, args[used++], settings));
      start = at + 2;
    }
    push(parts, slice(template, start));
  }
  for (; used < args.length; used++) {
    const value = args[used];
    if (used > 0) push(parts, ' ');
    push(parts, typeof value === 'string' ? value : shapeOf(value, settings));
  }
  return { type: 'sequence', parts };
}
