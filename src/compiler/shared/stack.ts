import { COMPILED_NAME, RUNTIME_NAME, SOURCE_NAME, type Position } from '../../snippet/position.ts';
import type { Locator } from './source-map.ts';

const COMPILED_PLACE = new RegExp(`${COMPILED_NAME.replace('.', '\\.')}:(\\d+)(?::(\\d+))?`, 'g');

/** V8 writes `at f (file:1:2)`, the others `f@file:1:2`. Node's format may add ` {` or a comma. */
const FRAME = /^\s*(?:at .*|[^@]*@(?:.*:\d+:\d+.*|\[native code\]))$/;
const BUILT_IN = /<anonymous>|\(index \d+\)|@\[native code\]/;
const MAX_INDENTATION = 200;
const AFTER_FRAME = /(?: \{|,)$/;

/** WebKit places a parse error by line alone. Indentation maps to nothing, so it is stepped over. */
function locateLine(line: number, locate: Locator): Position | undefined {
  for (let column = 1; column <= MAX_INDENTATION; column++) {
    const place = locate({ line, column });
    if (place) return place;
  }
  return undefined;
}

/** Rewrites stack traces in printed text: TypeScript places, and only the snippet's frames. */
export function mapStacks(text: string, locate: Locator): string {
  if (!text.includes(COMPILED_NAME) && !text.includes(RUNTIME_NAME)) return text;
  const kept: string[] = [];
  // A built-in such as `Array.map` belongs in the trace only if the snippet called it.
  let builtIns: string[] = [];
  for (const line of text.split('\n')) {
    let unmapped = false;
    const mapped = line.replace(COMPILED_PLACE, (_, row: string, column?: string) => {
      const place = column
        ? locate({ line: Number(row), column: Number(column) })
        : locateLine(Number(row), locate);
      unmapped ||= !place;
      if (!place) return SOURCE_NAME;
      return `${SOURCE_NAME}:${place.line}${column ? `:${place.column}` : ''}`;
    });
    const theirs = mapped !== line && !unmapped;
    const ours = unmapped || line.includes(RUNTIME_NAME) || line.includes('blob:');
    if (theirs) {
      kept.push(...builtIns, mapped);
      builtIns = [];
    } else if (kept.length > 0 && FRAME.test(line) && (ours || BUILT_IN.test(line))) {
      kept[kept.length - 1] += AFTER_FRAME.exec(line)?.[0] ?? '';
      builtIns = ours ? [] : [...builtIns, line];
    } else {
      kept.push(mapped);
      builtIns = [];
    }
  }
  return kept.join('\n');
}
