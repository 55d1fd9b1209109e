import type { Position } from '../../snippet/position.ts';
import { createLocator, type Locator } from '../../compiler/shared/source-map.ts';
import { Lines } from './instrument/lines.ts';
import { markers, type Program } from './program.ts';
import { unmark } from './unmark.ts';

/** Turns a place in instrumented code into the TypeScript place that an ordinary run reports. */
export function createTracedLocator(
  { code, name, sites, moved }: Program,
  mappings: string | undefined,
): Locator {
  const locate = createLocator(mappings);
  const { open, close } = markers(name);
  const hook = /^\[(\d+)\]\.(\w+)/;
  let lines: { traced: Lines; compiled: Lines } | undefined;

  function placeOfHook(offset: number): number | undefined {
    const at = code.lastIndexOf(`${name}[`, offset) + name.length;
    const [, id, method = ''] = hook.exec(code.slice(at, at + 40)) ?? [];
    return sites[Number(id)]?.place[method];
  }

  return (position: Position) => {
    lines ??= { traced: new Lines(code), compiled: new Lines(unmark(code, name)) };
    const offset = lines.traced.offsetOf(position);
    // Insertions hold no line breaks, so only the column moves.
    const before = code.slice(offset - position.column + 1, offset);
    const compiled = { line: position.line, column: unmark(before, name).length + 1 };
    const atHook = before.lastIndexOf(open) > before.lastIndexOf(close) && code[offset] !== ')';
    const place = atHook ? placeOfHook(offset) : moved[lines.compiled.offsetOf(compiled)];
    return locate(place === undefined ? compiled : lines.compiled.positionOf(place));
  };
}
