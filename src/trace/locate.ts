import type { Position } from '../compiler/position.ts';
import { createLocator, type Locator } from '../compiler/source-map.ts';
import { Lines } from './instrument/lines.ts';
import { markers, type Program } from './program.ts';
import { unmark } from './unmark.ts';

/** Turns a place in instrumented code into the TypeScript place that an ordinary run reports. */
export function createTracedLocator({ code, name, sites }: Program, mappings: string): Locator {
  const locate = createLocator(mappings);
  const { open, close } = markers(name);
  const hook = /^\[(\d+)\]\.(\w+)/;
  let lines: { traced: Lines; compiled: Lines } | undefined;

  return (position: Position) => {
    lines ??= { traced: new Lines(code), compiled: new Lines(unmark(code, name)) };
    const offset = lines.traced.offsetOf(position);
    // Insertions hold no line breaks, so only the column moves.
    const before = code.slice(offset - position.column + 1, offset);
    if (before.lastIndexOf(open) > before.lastIndexOf(close)) {
      const at = code.lastIndexOf(`${name}[`, offset);
      const [, id, method = ''] =
        hook.exec(code.slice(at + name.length, at + name.length + 40)) ?? [];
      const place = sites[Number(id)]?.place[method];
      if (place !== undefined) return locate(lines.compiled.positionOf(place));
    }
    return locate({ line: position.line, column: unmark(before, name).length + 1 });
  };
}
