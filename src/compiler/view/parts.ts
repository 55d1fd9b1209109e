import type { Compiled } from '../shared/result.ts';

/** Together, in this order, they are the whole code. */
export interface Parts {
  directive: string;
  /** The functions that the compiler put first. */
  helpers: string;
  own: string;
}

/** A helper begins with `var __`, and its other lines are indented or close it. */
const HELPERS = /^(?:var __.*\n(?:[ }\])].*\n)*)*/;

export function partsOf({ code, mappings }: Compiled): Parts {
  if (mappings === undefined) return { directive: '', helpers: '', own: code };
  const [directive = ''] = /^"use strict";\n/.exec(code) ?? [];
  // The reader's own `var __x` has a place in their text, and a helper has none.
  const unmappedLines = /^;*/.exec(mappings)![0].length;
  const unmapped = code.split(/(?<=\n)/, unmappedLines).join('');
  const [helpers] = HELPERS.exec(unmapped.slice(directive.length))!;
  return { directive, helpers, own: code.slice(directive.length + helpers.length) };
}
