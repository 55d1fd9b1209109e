import { COMPILED_NAME, RUNTIME_NAME, SOURCE_NAME } from '../../snippet/position.ts';
import type { Locator } from './source-map.ts';

const COMPILED_PLACE = new RegExp(`${COMPILED_NAME.replace('.', '\\.')}:(\\d+):(\\d+)`, 'g');

/** V8 writes `at f (file:1:2)`, Firefox `f@file:1:2`. Node's format may add ` {` or a comma. */
const FRAME = /^\s*(?:at .*|[^\s@]*@.*:\d+:\d+.*)$/;
const BUILT_IN = /<anonymous>|\(index \d+\)/;
const AFTER_FRAME = /(?: \{|,)$/;

/** Rewrites stack traces in printed text: TypeScript places, and only the snippet's frames. */
export function mapStacks(text: string, locate: Locator): string {
  if (!text.includes(COMPILED_NAME) && !text.includes(RUNTIME_NAME)) return text;
  const kept: string[] = [];
  // A built-in such as `Array.map` belongs in the trace only if the snippet called it.
  let builtIns: string[] = [];
  for (const line of text.split('\n')) {
    let unmapped = false;
    const mapped = line.replace(COMPILED_PLACE, (_, row: string, column: string) => {
      const place = locate({ line: Number(row), column: Number(column) });
      unmapped ||= !place;
      return place ? `${SOURCE_NAME}:${place.line}:${place.column}` : SOURCE_NAME;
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
